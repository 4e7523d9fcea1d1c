LoadPackage( "propmod" );
TestDirectory( DirectoriesPackageLibrary( "propmod", "tst" ),
  rec( exitGAP := true, testOptions := rec( compareFunction := "uptowhitespace" ) ) );
FORCE_QUIT_GAP( 1 );
