gap> START_TEST( "algebra.tst" );
gap> source := RandomSource( IsMersenneTwister, 24 );;
gap> pick := { low, high } -> Random( source, low, high );;
gap> Some := function() local list;
>   repeat list := List( [ 1 .. pick( 2, 5 ) ], i -> pick( 3, 30 ) ); until Gcd( list ) = 1;
>   return list; end;;

# Apéry sets, presentations, types, intersections and inclusions, beside numericalsgps.
gap> relations := [ ];; found := fail;;
gap> for count in [ 1 .. 40 ] do
>   list := Some(); s := NumericalSemigroup( list ); t := NumericalSemigroup( Some() );
>   if AperySetByPropmod( list ) <> Set( AperyList( s ) )
>     or AperySetByPropmod( s, Sum( list ) ) <> Set( AperyList( s, Sum( list ) ) ) then Print( "apery ", list, "\n" ); fi;
>   found := PresentationByPropmod( list );
>   if found.generators <> MinimalGenerators( s ) or Set( found.betti ) <> BettiElements( s )
>     or Length( found.relations ) <> Length( MinimalPresentation( s ) )
>     or List( found.relations, pair -> pair * found.generators ) <> List( found.betti, b -> [ b, b ] ) then
>     Print( "presentation ", list, "\n" ); fi;
>   found := RingPropertiesByPropmod( list );
>   if found.type <> Type( s ) or found.gorenstein <> IsSymmetric( s ) then Print( "ring ", list, "\n" ); fi;
>   if IntersectionByPropmod( s, t ) <> Intersection( s, t ) then Print( "intersection ", list, "\n" ); fi;
>   found := ComparisonByPropmod( s, t );
>   AddSet( relations, found.relation );
>   if IsBound( found.only_in_first ) = IsSubset( t, s ) or IsBound( found.only_in_second ) = IsSubset( s, t ) then
>     Print( "comparison ", list, "\n" ); fi;
> od;
gap> IsSubset( relations, [ "neither", "subset", "superset" ] );
true

# Every kind of argument, in either place.
gap> forms := [ [ [ 3, 5 ] ], [ "3,\n5" ], [ "gaps", [ 1, 2, 4, 7 ] ], [ "generators", [ 3, 5, 8 ] ],
>   [ ModularNumericalSemigroup( 4, 10 ) ] ];;
gap> SetX( forms, forms, { s, t } -> CallFuncList( ComparisonByPropmod, Concatenation( s, t ) ).relation );
[ "equal" ]
gap> AperySetByPropmod( "gaps", [ 1, 2, 4, 7 ], [ 3, 5 ] );
[ 0 ]
gap> ProportionallyModularConditionsUpTo( "gaps", [ ], 2 );
[ [ 0, 1, 1 ], [ 0, 2, 1 ], [ 0, 2, 2 ], [ 1, 2, 1 ], [ 1, 2, 2 ] ]
gap> ProportionallyModularConditionsUpTo( [ 4, 6, 7 ], 50 );
[ ]

# The plane.
gap> whole := AffineSemigroup( [ [ 1, 0 ], [ 0, 1 ] ] );;
gap> AperySetByPropmod( [ [ 2, 0 ], [ 1, 1 ], [ 0, 2 ] ] );
[ [ 0, 0 ], [ 1, 1 ] ]
gap> AperySetByPropmod( whole, [ [ 2, 0 ], [ 0, 1 ] ] );
[ [ 0, 0 ], [ 1, 0 ] ]
gap> RingPropertiesByPropmod( AffineSemigroupByPMInequality( [ 3, -2 ], 11, [ 1, -3 ] ) ).type;
5
gap> Set( Gaps( IntersectionByPropmod( "gaps", [ [ 1, 0 ] ], "gaps", [ [ 0, 1 ] ] ) ) );
[ [ 0, 1 ], [ 1, 0 ] ]
gap> Set( Generators( IntersectionByPropmod( whole, whole ) ) );
[ [ 0, 1 ], [ 1, 0 ] ]
gap> ComparisonByPropmod( whole, "gaps", [ [ 1, 0 ] ] ).only_in_first;
[ 1, 0 ]
gap> ProportionallyModularConditionsUpTo( "gaps", [ [ 1, 0 ] ], 3 )[1];
[ [ 2, 0 ], 3, [ 1, 1 ] ]

# The census, and a list gives what single calls give.
gap> list := SemigroupsByPropmod( 0, 6, "all" );;
gap> Set( list, MinimalGenerators ) = Set( Concatenation( List( [ 0 .. 6 ], NumericalSemigroupsWithGenus ) ), MinimalGenerators );
true
gap> Set( SemigroupsByPropmod( 3, 6 ), MinimalGenerators )
>   = Set( Filtered( list, s -> Genus( s ) >= 3 and IsProportionallyModularNumericalSemigroup( s ) ), MinimalGenerators );
true
gap> List( SemigroupsByPropmod( 0, 3, 2, "not-proportionally-modular" ), s -> Set( Gaps( s ) ) );
[ [ [ 0, 1 ], [ 1, 0 ], [ 1, 1 ] ] ]
gap> SemigroupsByPropmod( 0, 3, "not-proportionally-modular" );
[ ]
gap> Filtered( [ AperySetByPropmod, PresentationByPropmod, RingPropertiesByPropmod ],
>   func -> ListByPropmod( list, func ) <> List( list, func ) );
[ ]

# Errors.
gap> IntersectionByPropmod( whole, [ 2, 3 ] );
Error, the semigroups have the dimensions 2 and 1
gap> ComparisonByPropmod( [ 2, 3 ] );
Error, usage: two semigroups
gap> ProportionallyModularConditionsUpTo( [ 2, 3 ], 0 );
Error, usage: ProportionallyModularConditionsUpTo( <s>, <positive integer> )
gap> SemigroupsByPropmod( 3, 2 );
Error, <least> and <greatest> must be integers with 0 <= <least> <= <greatest>
gap> STOP_TEST( "algebra.tst" );
