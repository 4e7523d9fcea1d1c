# The functions of the package. The manual is doc/propmod.xml.

DeclareInfoClass( "InfoPropmod" );
SetInfoLevel( InfoPropmod, 1 );

DeclareGlobalFunction( "IsProportionallyModularAffineSemigroup" );
DeclareGlobalFunction( "ProportionallyModularCondition" );
DeclareGlobalFunction( "SmallestProportionallyModularCondition" );
DeclareGlobalFunction( "ProportionallyModularCertificate" );
DeclareGlobalFunction( "IsValidProportionallyModularCertificate" );
DeclareGlobalFunction( "MinimalDefiningIntervals" );
DeclareGlobalFunction( "MaximalDefiningIntervals" );
DeclareGlobalFunction( "GapsOfPMInequality" );
DeclareGlobalFunction( "MinimalGeneratorsOfPMInequality" );
DeclareGlobalFunction( "GenusOfPMInequality" );
DeclareGlobalFunction( "FitPMInequality" );
DeclareGlobalFunction( "FitPMCertificate" );
DeclareGlobalFunction( "IsValidFitPMCertificate" );
DeclareGlobalFunction( "ProportionallyModularSystem" );
DeclareGlobalFunction( "ProportionallyModularSystemCertificate" );
DeclareGlobalFunction( "ModularConditionsOfSemigroup" );
DeclareGlobalFunction( "AsQuotientOfTwoGenerators" );
DeclareGlobalFunction( "TypeAndSymmetry" );
DeclareGlobalFunction( "AperySetByPropmod" );
DeclareGlobalFunction( "PresentationByPropmod" );
DeclareGlobalFunction( "RingPropertiesByPropmod" );
DeclareGlobalFunction( "ComparisonByPropmod" );
DeclareGlobalFunction( "IntersectionByPropmod" );
DeclareGlobalFunction( "ProportionallyModularConditionsUpTo" );
DeclareGlobalFunction( "SemigroupsByPropmod" );
DeclareGlobalFunction( "ListByPropmod" );
