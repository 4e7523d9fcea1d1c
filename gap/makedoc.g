# Builds the manual for GAP's help system. Run it from this folder: gap makedoc.g
LoadPackage( "GAPDoc" );
MakeGAPDocDoc( "doc", "propmod.xml", [ ], "propmod" );
CopyHTMLStyleFiles( "doc" );
QUIT;
