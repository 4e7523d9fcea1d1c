ReadPackage( "propmod", "gap/process.gi" );
ReadPackage( "propmod", "gap/propmod.gi" );
