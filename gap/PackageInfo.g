SetPackageInfo( rec(

PackageName := "propmod",
Subtitle := "Proportionally modular semigroups in any dimension, with certificates",
Version := "0.1.1",
Date := "20/12/2026",
License := "MIT",
Status := "dev",

Persons := [ rec( LastName := "The propmod developers", IsAuthor := true, IsMaintainer := false ) ],

# GAP requires these addresses. The package has no public home yet, so they are reserved ones.
PackageWWWHome := "https://example.org/propmod",
README_URL := Concatenation( ~.PackageWWWHome, "/README.md" ),
PackageInfoURL := Concatenation( ~.PackageWWWHome, "/PackageInfo.g" ),
ArchiveURL := Concatenation( ~.PackageWWWHome, "/propmod-gap-", ~.Version ),
ArchiveFormats := ".tar.gz",

AbstractHTML := "Decides whether a numerical or affine semigroup is proportionally modular, by calling the propmod command.",
Keywords := [ "numerical semigroup", "affine semigroup", "proportionally modular" ],

PackageDoc := rec(
  BookName := "propmod",
  ArchiveURLSubset := [ "doc" ],
  HTMLStart := "doc/chap0.html",
  PDFFile := "doc/manual.pdf",
  SixFile := "doc/manual.six",
  LongTitle := "Proportionally modular semigroups in any dimension",
),

Dependencies := rec(
  GAP := ">= 4.12",
  NeededOtherPackages := [ [ "numericalsgps", ">= 1.3" ] ],
  SuggestedOtherPackages := [ ],
  ExternalConditions := [ "the propmod command" ],
),

# The package loads without the command, so that a call can say how to install it.
AvailabilityTest := ReturnTrue,
TestFile := "tst/testall.g",

) );
