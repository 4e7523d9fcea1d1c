ReadPackage( "propmod", "gap/propmod.gd" );
