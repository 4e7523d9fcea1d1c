gap> START_TEST( "calls.tst" );

# A list gives what single calls give.
gap> list := Concatenation( List( [ 0 .. 5 ], NumericalSemigroupsWithGenus ) );;
gap> Append( list, [ [ 4, 6, 7 ], [ 5 .. 9 ], "3,\n5", ModularNumericalSemigroup( 4, 10 ) ] );
gap> Filtered( [ IsProportionallyModularAffineSemigroup, ProportionallyModularCondition,
>   SmallestProportionallyModularCondition, ProportionallyModularCertificate, ProportionallyModularSystem,
>   ProportionallyModularSystemCertificate, ModularConditionsOfSemigroup, AsQuotientOfTwoGenerators,
>   TypeAndSymmetry ], func -> ListByPropmod( list, func ) <> List( list, func ) );
[ ]
gap> ListByPropmod( [ ], ProportionallyModularCondition );
[ ]
gap> ListByPropmod( [ [ "gaps", [ [ 0, 1 ], [ 1, 0 ], [ 1, 1 ] ] ], AffineSemigroupByGaps( [ [ 1, 0 ] ] ) ],
>   IsProportionallyModularAffineSemigroup );
[ false, true ]
gap> ListByPropmod( [ [ 3, 5 ], [ 4, 6 ] ], ProportionallyModularSystem );
Error, propmod error in entry 2: there are infinitely many gaps: the generators have gcd 2, so this is not a numerical semigroup

# A question and an answer that are longer than a terminal's buffer.
gap> gaps := GapsOfPMInequality( 2, 20001, 1 );;
gap> ProportionallyModularCondition( "gaps", List( gaps, gap -> [ gap ] ) ) = ProportionallyModularCondition( "gaps", [ 1 .. 10000 ] );
true
gap> ForAll( [ 1, 2 ], i -> Length( String( ProportionallyModularCondition( [ 10^2400, 10^2400 + 1 ] ) ) ) > 4096 );
true

# After an interrupt, the answer to the earlier question is not taken for the next.
gap> PROPMOD.helpers.check.busy := true;;
gap> WriteLine( PROPMOD.helpers.check.stream, "{\"generators\":[4,6,7]}" );;
gap> ProportionallyModularCondition( [ 3, 5 ] );
[ 4, 10, 1 ]

# Results go back into numericalsgps, N among them.
gap> Back := triple -> CallFuncList( ProportionallyModularNumericalSemigroup, triple );;
gap> list := Concatenation( List( [ 0 .. 4 ], NumericalSemigroupsWithGenus ) );;
gap> list := Filtered( list, IsProportionallyModularAffineSemigroup );;
gap> Append( list, List( [ [ 6, 3, 2 ], [ 7, 3, 2 ], [ 2, 9, 5 ], [ 13, 9, 1 ] ], Back ) );
gap> Filtered( list, s -> Back( ProportionallyModularCondition( s ) ) <> s
>   or Back( SmallestProportionallyModularCondition( s ) ) <> s
>   or ForAny( ProportionallyModularSystem( s ), triple -> Back( triple ) <> s ) );
[ ]
gap> Filtered( list, function( s ) local q; q := AsQuotientOfTwoGenerators( s );
>   return NumericalSemigroup( q[1] ) / q[2] <> s; end );
[ ]
gap> Filtered( list, s -> not 1 in s and ForAny( MinimalDefiningIntervals( s ), i -> NumericalSemigroupByInterval( i ) <> s ) );
[ ]
gap> List( [ FitPMInequality( [ 1 ], [ ] ), FitPMInequality( [ 2 ], [ ], "smallest" ) ], triple -> 1 in Back( triple ) );
[ true, true ]
gap> Genus( NumericalSemigroupByGaps( GapsOfPMInequality( 1, 1, 1 ) ) );
0

# Gaps stores `fail' in a semigroup that has infinitely many.
gap> s := AffineSemigroup( [ [ 2, 0 ], [ 1, 1 ], [ 0, 2 ] ] );;
gap> level := InfoLevel( InfoWarning );; SetInfoLevel( InfoWarning, 0 );
gap> [ Gaps( s ), HasGaps( s ) ];
[ fail, true ]
gap> SetInfoLevel( InfoWarning, level );
gap> ProportionallyModularCondition( s );
[ [ 1, 1 ], 2, [ 0, 0 ] ]
gap> ProportionallyModularCondition( "gaps", Gaps( s ) );
Error, the gaps are `fail', so infinitely many: give the semigroup itself

# What is not confirmed in a certificate is shown.
gap> certificate := ProportionallyModularCertificate( [ 3, 5 ] );; certificate.genus := 7;;
gap> IsValidProportionallyModularCertificate( certificate, [ 3, 5 ] );
#I  propmod: the claim is valid, but not confirmed: the field `genus`
true
gap> MinimalDefiningIntervals( "gaps", [ ] );
fail
gap> STOP_TEST( "calls.tst" );
