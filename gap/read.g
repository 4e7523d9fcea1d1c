ReadPackage( "propmod", "gap/process.gi" );
ReadPackage( "propmod", "gap/subject.gi" );
ReadPackage( "propmod", "gap/batch.gi" );
ReadPackage( "propmod", "gap/propmod.gi" );
ReadPackage( "propmod", "gap/further.gi" );
ReadPackage( "propmod", "gap/algebra.gi" );
