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
gap> STOP_TEST( "numericalsgps.tst" );
