# A program for the first release. It prints true.
LoadPackage( "propmod", false );
certificate := ProportionallyModularCertificate( [ 4, 6, 7 ] );
Print( ForAll( [
  not certificate.proportionally_modular and IsBound( certificate.proof ),
  IsValidProportionallyModularCertificate( certificate, NumericalSemigroup( 4, 6, 7 ) ),
  not IsProportionallyModularAffineSemigroup( "gaps", [ [ 0, 1 ], [ 1, 0 ], [ 1, 1 ] ] ),
  ProportionallyModularCondition( [ 4, 6, 7 ] ) = fail,
  SmallestProportionallyModularCondition( [ 10, 11, 12, 13, 27 ] ) = [ 7, 68, 2 ],
  MinimalDefiningIntervals( [ 10, 11, 12, 13, 27 ] ) = [ [ 27/25, 10/9 ], [ 10, 27/2 ] ],
  MaximalDefiningIntervals( [ 3, 4, 5 ] ) = [ [ 1, 2 ], [ 2, infinity ] ],
  GapsOfPMInequality( 4, 12, 1 ) = [ 1, 2, 5 ],
  MinimalGeneratorsOfPMInequality( [ 2, 3 ], 5, [ 0, 0 ] ) = [ [ 0, 5 ], [ 1, 1 ], [ 5, 0 ] ],
  GenusOfPMInequality( [ 11, 15 ], 110, [ 3, 6 ] ) = 122 ], IdFunc ) );
