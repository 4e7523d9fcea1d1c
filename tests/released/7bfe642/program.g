# A program for the second release. It prints true.
LoadPackage( "propmod", false );
Defined := triple -> CallFuncList( ProportionallyModularNumericalSemigroup, triple );
cone := [ [ 1, 0 ], [ 1, 1 ], [ 1, 3 ] ];
even := [ [ 2, 0 ], [ 0, 2 ] ];
refuted := ProportionallyModularCertificate( even );
fitted := Defined( FitPMInequality( [ 4, 6 ], [ 9 ], "finite" ) );
system := List( ProportionallyModularSystem( [ 4, 6, 7, 9 ] ), Defined );
quotient := AsQuotientOfTwoGenerators( [ 10, 11, 12, 13, 27 ] );
Print( ForAll( [
  CallFuncList( MinimalGeneratorsOfPMInequality, ProportionallyModularCondition( cone ) ) = cone,
  not refuted.proportionally_modular and IsBound( refuted.refutation ),
  IsValidProportionallyModularCertificate( refuted, even ),
  4 in fitted and 6 in fitted and not 9 in fitted,
  FitPMInequality( [ 4, 6, 7 ], [ 9 ] ) = fail,
  FitPMInequality( [ [ 2, 0 ], [ 1, 1 ] ], [ [ 1, 0 ], [ 0, 3 ] ], "finite", "smallest" )[2] = 5,
  IsValidFitPMCertificate( FitPMCertificate( [ 4, 6, 7 ], [ 9 ] ), [ 4, 6, 7 ], [ 9 ] ),
  Union( List( system, Gaps ) ) = [ 1, 2, 3, 5 ],
  ProportionallyModularSystem( [ 4, 6, 7 ] ) = fail,
  IsValidProportionallyModularCertificate( ProportionallyModularSystemCertificate( [ 4, 6, 7 ] ), [ 4, 6, 7 ] ),
  ModularConditionsOfSemigroup( [ 3, 5 ] ) = [ [ 4, 10 ], [ 7, 10 ], [ 5, 12 ], [ 8, 12 ], [ 6, 15 ], [ 10, 15 ] ],
  NumericalSemigroup( quotient[1] ) / quotient[2] = NumericalSemigroup( 10, 11, 12, 13, 27 ),
  TypeAndSymmetry( [ 3, 5 ] ).type = 1 and TypeAndSymmetry( [ 3, 5 ] ).symmetric,
  ListByPropmod( [ [ 3, 5 ], [ 4, 6, 7 ], [ "gaps", [ ] ] ], IsProportionallyModularAffineSemigroup )
    = [ true, false, true ] ], IdFunc ) );
