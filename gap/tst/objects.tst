gap> START_TEST( "objects.tst" );

# Every kind of argument.
gap> gaps := [ [ 0, 1 ], [ 1, 0 ], [ 1, 1 ] ];;
gap> IsProportionallyModularAffineSemigroup( AffineSemigroupByGaps( gaps ) );
false
gap> IsProportionallyModularAffineSemigroup( AffineSemigroup( [ [ 2, 0 ], [ 3, 0 ], [ 0, 1 ], [ 1, 1 ] ] ) );
true
gap> ProportionallyModularCondition( AffineSemigroupByPMInequality( [ 2, 3 ], 5, [ 1, -1 ] ) );
[ [ 2, 3 ], 5, [ 1, -1 ] ]
gap> ProportionallyModularCondition( NumericalSemigroupByGaps( [ 1 .. 4 ] ) );
[ 2, 9, 1 ]
gap> ProportionallyModularCondition( "gaps", [ ] );
[ 1, 1, 1 ]
gap> MinimalDefiningIntervals( NumericalSemigroup( 1 ) );
fail
gap> MinimalDefiningIntervals( [ 4, 6, 7 ] );
[ ]
gap> GenusOfPMInequality( [ 2, 3 ], 5, [ -1, -1 ] );
infinity
gap> GenusOfPMInequality( 2, 2 * 10^200, 1 ) = 10^200 - 1;
true
gap> ProportionallyModularCertificate( [ 4, 6, 10^100 + 1 ] ).reason;
rec( generator := 6 )

# Infinitely many gaps.
gap> ProportionallyModularCondition( AffineSemigroup( [ [ 2, 0 ], [ 1, 1 ], [ 0, 2 ] ] ) );
[ [ 1, 1 ], 2, [ 0, 0 ] ]
gap> no := ProportionallyModularCertificate( [ 4, 6 ] );;
gap> [ no.refutation.kind, IsValidProportionallyModularCertificate( no, [ 4, 6 ] ) ];
[ "missing_point", true ]

# Errors.
gap> MinimalDefiningIntervals( [ 4, 6 ] );
Error, propmod error: there are infinitely many gaps: the generators have gcd \
2, so this is not a numerical semigroup
gap> PROPMOD.binary := "nowhere";; GapsOfPMInequality( 4, 12, 1 );
Error, the propmod command was not found.
Put the released command for this machine on the search path, or set
PROPMOD.binary to its path. With Rust, you can also build it in the
propmod repository: `cargo install --locked --path crates/propmod-cli`
gap> PROPMOD.binary := fail;;
gap> STOP_TEST( "objects.tst" );
