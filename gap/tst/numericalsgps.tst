gap> START_TEST( "numericalsgps.tst" );
gap> source := RandomSource( IsMersenneTwister, 1906 );;
gap> pick := { low, high } -> Random( source, low, high );;

# The verdict and the inequality for 200 lists of generators.
gap> yeses := 0;;
gap> for count in [ 1 .. 200 ] do
>   repeat list := List( [ 1 .. pick( 2, 4 ) ], i -> pick( 2, 25 ) ); until Gcd( list ) = 1;
>   s := NumericalSemigroup( list );
>   found := ProportionallyModularCondition( list );
>   if ( found <> fail ) <> IsProportionallyModularNumericalSemigroup( s ) then Print( list, "\n" ); fi;
>   if found <> fail then
>     yeses := yeses + 1;
>     if CallFuncList( ProportionallyModularNumericalSemigroup, found ) <> s then Print( list, "\n" ); fi;
>   fi;
> od;
gap> 50 < yeses and yeses < 190;
true

# Gaps and generators of 100 inequalities in dimension one, and of 60 in dimension two.
gap> for count in [ 1 .. 100 ] do
>   b := pick( 12, 300 ); a := pick( 10, b - 1 ); c := pick( 1, 9 );
>   s := ProportionallyModularNumericalSemigroup( a, b, c );
>   if GapsOfPMInequality( a, b, c ) <> Gaps( s )
>     or MinimalGeneratorsOfPMInequality( a, b, c ) <> MinimalGenerators( s ) then Print( [ a, b, c ], "\n" ); fi;
> od;
gap> for count in [ 1 .. 60 ] do
>   b := pick( 6, 24 ); f := [ pick( 5, b - 1 ), pick( 1, b - 1 ) ]; g := [ pick( 1, 4 ), pick( 1, 4 ) ];
>   s := AffineSemigroupByPMInequality( f, b, g );
>   if GapsOfPMInequality( f, b, g ) <> Set( Gaps( s ) )
>     or MinimalGeneratorsOfPMInequality( f, b, g ) <> Set( MinimalGenerators( s ) ) then Print( [ f, b, g ], "\n" ); fi;
> od;

# Modular inequalities, quotients and types of 100 proportionally modular semigroups.
gap> yeses := 0;;
gap> for count in [ 1 .. 100 ] do
>   b := pick( 12, 120 ); a := pick( 10, b - 1 ); c := pick( 1, 3 );
>   list := MinimalGenerators( ProportionallyModularNumericalSemigroup( a, b, c ) );
>   s := NumericalSemigroup( list );
>   pairs := ModularConditionsOfSemigroup( list );
>   if ( pairs <> [ ] ) <> IsModularNumericalSemigroup( s )
>     or ForAny( pairs, pair -> CallFuncList( ModularNumericalSemigroup, pair ) <> s ) then Print( list, "\n" ); fi;
>   if pairs <> [ ] then yeses := yeses + 1; fi;
>   found := AsQuotientOfTwoGenerators( list );
>   if Gcd( found[1] ) <> 1 or NumericalSemigroup( found[1] ) / found[2] <> s then Print( list, "\n" ); fi;
>   if TypeAndSymmetry( list ) <> rec( type := Type( s ), symmetric := IsSymmetric( s ),
>     pseudo_symmetric := IsPseudoSymmetric( s ) ) then Print( list, "\n" ); fi;
> od;
gap> 30 < yeses and yeses < 95;
true
gap> STOP_TEST( "numericalsgps.tst" );
