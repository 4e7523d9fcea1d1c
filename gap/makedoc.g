# Builds the manual for GAP's help system, as HTML and as PDF. Run it from this folder: gap makedoc.g
LoadPackage( "GAPDoc" );

# A basic LaTeX is enough: its own fonts, and no enumitem, which only lists would need.
SetGapDocLaTeXOptions( "utf8",
  rec( FontPackages := "", EarlyExtraPreamble := "\\newcommand{\\setdescription}[1]{}" ) );
GAPDoc2LaTeXProcs.Head := ReplacedString( GAPDoc2LaTeXProcs.Head, "\\usepackage{enumitem}", "" );

MakeGAPDocDoc( "doc", "propmod.xml", [ ], "propmod" );
CopyHTMLStyleFiles( "doc" );
QUIT;
