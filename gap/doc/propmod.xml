<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE Book SYSTEM "gapdoc.dtd">
<Book Name="propmod">
<TitlePage>
<Title>propmod</Title>
<Subtitle>Proportionally modular semigroups in any dimension</Subtitle>
<Author>The propmod developers</Author>
</TitlePage>
<TableOfContents/>
<Body>
<Chapter><Heading>Proportionally modular semigroups</Heading>

A semigroup is proportionally modular if it is the set of natural solutions of an inequality
<M>f \cdot x \bmod b \leq g \cdot x</M>. The functions call the command <F>propmod</F>, which is sought
at <C>PROPMOD.binary</C>, then in the environment variable <C>PROPMOD</C>, then on the path.
<P/>
Wherever <A>s</A> stands, give a numerical or affine semigroup of <Package>numericalsgps</Package>,
a list of generators, or the string <C>"gaps"</C> and then a list of gaps.

<Section><Heading>Functions</Heading>

<ManSection>
<Func Name="IsProportionallyModularAffineSemigroup" Arg="s"/>
<Description>
Whether <A>s</A> is proportionally modular, in any dimension from 1 up.
<Example><![CDATA[
gap> IsProportionallyModularAffineSemigroup( NumericalSemigroup( 10, 11, 12, 13, 27 ) );
true
gap> IsProportionallyModularAffineSemigroup( "gaps", [ [ 0, 1 ], [ 1, 0 ], [ 1, 1 ] ] );
false
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ProportionallyModularCondition" Arg="s"/>
<Description>
A list <C>[ f, b, g ]</C> whose inequality defines <A>s</A>, or <K>fail</K>. In dimension one <C>f</C> and <C>g</C> are integers.
<Example><![CDATA[
gap> ProportionallyModularCondition( [ 3, 5 ] );
[ 4, 10, 1 ]
gap> ProportionallyModularCondition( [ 4, 6, 7 ] );
fail
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="SmallestProportionallyModularCondition" Arg="s"/>
<Description>
The same with the least possible modulus.
<Example><![CDATA[
gap> SmallestProportionallyModularCondition( [ 10, 11, 12, 13, 27 ] );
[ 7, 68, 2 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ProportionallyModularCertificate" Arg="s"/>
<Description>
A record with <C>proportionally_modular</C>, and <C>inequality</C>, <C>proof</C> or <C>reason</C>, as in the file docs/formats.md of the repository.
<Example><![CDATA[
gap> certificate := ProportionallyModularCertificate( [ 4, 6, 7 ] );;
gap> IsBound( certificate.proof );
true
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="IsValidProportionallyModularCertificate" Arg="certificate, s"/>
<Description>
Whether <A>certificate</A> proves its answer for <A>s</A>.
<Example><![CDATA[
gap> IsValidProportionallyModularCertificate( certificate, [ 4, 6, 7 ] );
true
gap> IsValidProportionallyModularCertificate( certificate, [ 3, 5 ] );
false
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="MinimalDefiningIntervals" Arg="s"/>
<Description>
The minimal closed intervals that define the numerical semigroup <A>s</A>, as pairs of ends. The list is empty if there is none. The result is <K>fail</K> for the natural numbers.
<Example><![CDATA[
gap> MinimalDefiningIntervals( [ 10, 11, 12, 13, 27 ] );
[ [ 27/25, 10/9 ], [ 10, 27/2 ] ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="MaximalDefiningIntervals" Arg="s"/>
<Description>
The maximal open intervals, in the same form.
<Example><![CDATA[
gap> MaximalDefiningIntervals( [ 3, 4, 5 ] );
[ [ 1, 2 ], [ 2, infinity ] ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="GapsOfPMInequality" Arg="f, b, g"/>
<Description>
The gaps of the inequality, sorted. It is an error if they are infinitely many.
<Example><![CDATA[
gap> GapsOfPMInequality( 4, 12, 1 );
[ 1, 2, 5 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="MinimalGeneratorsOfPMInequality" Arg="f, b, g"/>
<Description>
The minimal generators, for coefficients of any sign.
<Example><![CDATA[
gap> MinimalGeneratorsOfPMInequality( [ 2, 3 ], 5, [ 0, 0 ] );
[ [ 0, 5 ], [ 1, 1 ], [ 5, 0 ] ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="GenusOfPMInequality" Arg="f, b, g"/>
<Description>
The number of gaps, or <K>infinity</K>.
<Example><![CDATA[
gap> GenusOfPMInequality( [ 11, 15 ], 110, [ 3, 6 ] );
122
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="FitPMInequality" Arg="elements, gaps[, options...]"/>
<Description>
An inequality <C>[ f, b, g ]</C> that holds at <A>elements</A> and fails at <A>gaps</A>, or <K>fail</K>. The options are <C>"finite"</C>, for finitely many gaps, and <C>"smallest"</C>, for the least modulus.
<Example><![CDATA[
gap> FitPMInequality( [ 4, 6 ], [ 9 ], "smallest" );
[ 1, 2, 0 ]
gap> FitPMInequality( [ 4, 6, 7 ], [ 9 ] );
fail
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="FitPMCertificate" Arg="elements, gaps[, options...]"/>
<Description>
The same answer as a record with <C>fits</C>, and <C>inequality</C> or <C>proof</C>.
<Example><![CDATA[
gap> certificate := FitPMCertificate( [ 4, 6, 7 ], [ 9 ] );;
gap> certificate.fits;
false
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="IsValidFitPMCertificate" Arg="certificate, elements, gaps"/>
<Description>
Whether <A>certificate</A> proves its answer for these points.
<Example><![CDATA[
gap> IsValidFitPMCertificate( certificate, [ 4, 6, 7 ], [ 9 ] );
true
gap> IsValidFitPMCertificate( certificate, [ 4, 6 ], [ 9 ] );
false
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ProportionallyModularSystem" Arg="s"/>
<Description>
A list of inequalities, none of them redundant, whose common solutions are <A>s</A>, or <K>fail</K>. The gaps must be finitely many.
<Example><![CDATA[
gap> Length( ProportionallyModularSystem( [ 4, 6, 7, 9 ] ) );
2
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ProportionallyModularSystemCertificate" Arg="s"/>
<Description>
The same answer as a record with <C>system</C>, and <C>inequalities</C> or a <C>gap</C> with its <C>proof</C>.
<Example><![CDATA[
gap> certificate := ProportionallyModularSystemCertificate( [ 4, 6, 7 ] );;
gap> certificate.gap;
[ 9 ]
gap> IsValidProportionallyModularCertificate( certificate, [ 4, 6, 7 ] );
true
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ModularConditionsOfSemigroup" Arg="s"/>
<Description>
All pairs <C>[ a, b ]</C> for which the numerical semigroup <A>s</A> is <C>ModularNumericalSemigroup( a, b )</C>, by b. The result is <K>fail</K> for the natural numbers, which have infinitely many.
<Example><![CDATA[
gap> ModularConditionsOfSemigroup( [ 3, 5 ] )[1];
[ 4, 10 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="AsQuotientOfTwoGenerators" Arg="s"/>
<Description>
<C>[ [ m, n ], d ]</C> with coprime m and n such that <A>s</A> is <C>NumericalSemigroup( m, n ) / d</C>, or <K>fail</K>.
<Example><![CDATA[
gap> AsQuotientOfTwoGenerators( [ 10, 11, 12, 13, 27 ] );
[ [ 10, 27 ], 7 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="TypeAndSymmetry" Arg="s"/>
<Description>
The type of a numerical semigroup, and whether it is symmetric or pseudo-symmetric.
<Example><![CDATA[
gap> TypeAndSymmetry( [ 3, 4, 5 ] );
rec( pseudo_symmetric := true, symmetric := false, type := 2 )
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="AperySetByPropmod" Arg="s[, of]"/>
<Description>
The Apéry set of an element or a list of elements, sorted. By default these are the least on each extreme ray.
The cone of <A>s</A> must have as many extreme rays as its dimension, as it has in dimensions one and two.
<Example><![CDATA[
gap> AperySetByPropmod( [ 3, 5, 7 ] );
[ 0, 5, 7 ]
gap> AperySetByPropmod( [ 3, 5, 7 ], 5 );
[ 0, 3, 6, 7, 9 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="PresentationByPropmod" Arg="s"/>
<Description>
In dimension one, a record with the minimal <C>generators</C>, the <C>relations</C> of a minimal presentation as pairs of factorizations, and in <C>betti</C> the Betti element of each relation.
<Example><![CDATA[
gap> PresentationByPropmod( [ 3, 5, 7 ] ).betti;
[ 10, 12, 14 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="RingPropertiesByPropmod" Arg="s"/>
<Description>
A record on the semigroup ring: <C>cohen_macaulay</C>, <C>gorenstein</C>, the <C>type</C> if it is Cohen-Macaulay, <C>buchsbaum</C> where that is decided, and the points that show each no.
The cone must be as for <Ref Func="AperySetByPropmod"/>.
<Example><![CDATA[
gap> ring := RingPropertiesByPropmod( [ [ 4, 0 ], [ 3, 1 ], [ 1, 3 ], [ 0, 4 ] ] );;
gap> [ ring.cohen_macaulay, ring.buchsbaum ];
[ false, true ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ComparisonByPropmod" Arg="s, t"/>
<Description>
A record whose <C>relation</C> is <C>"equal"</C>, <C>"subset"</C>, <C>"superset"</C> or <C>"neither"</C>, with a point <C>only_in_first</C> or <C>only_in_second</C> for each inclusion that fails.
Give <A>t</A> in any of the ways for <A>s</A>.
<Example><![CDATA[
gap> ComparisonByPropmod( [ 3, 5 ], "gaps", [ 1, 2, 4 ] ).relation;
"subset"
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="IntersectionByPropmod" Arg="s, t"/>
<Description>
The intersection as a numerical or affine semigroup. Both must have finitely many gaps.
<Example><![CDATA[
gap> MinimalGenerators( IntersectionByPropmod( [ 2, 5 ], [ 3, 4 ] ) );
[ 4, 6, 7, 9 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ProportionallyModularConditionsUpTo" Arg="s, bound"/>
<Description>
Every <C>[ f, b, g ]</C> that defines <A>s</A> with <M>0 \leq f_i &lt; b</M>, <M>1 \leq g_i \leq b</M> and <M>b</M> at most <A>bound</A>, by rising <M>b</M>. The gaps must be finitely many.
<Example><![CDATA[
gap> ProportionallyModularConditionsUpTo( [ 3, 5, 7 ], 8 );
[ [ 3, 7, 1 ], [ 5, 7, 1 ] ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="SemigroupsByPropmod" Arg="least, greatest[, options...]"/>
<Description>
The proportionally modular semigroups with a genus from <A>least</A> to <A>greatest</A>, by rising genus, as numerical or affine semigroups.
The options are a dimension, which is 1 by default, <C>"all"</C> for all semigroups, <C>"not-proportionally-modular"</C> for the others, and <C>"up-to-permutation"</C> for one of each class under permutations of the axes.
<Example><![CDATA[
gap> Length( SemigroupsByPropmod( 1, 30 ) );
3476
gap> List( SemigroupsByPropmod( 0, 4, "not-proportionally-modular" ), MinimalGenerators );
[ [ 4, 6, 7, 9 ] ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="ListByPropmod" Arg="list, func"/>
<Description>
The results of <A>func</A> for the semigroups in <A>list</A>. An entry may be a pair of <C>"gaps"</C> and a list.
The functions for the verdict, the conditions, the certificates, systems, modular conditions, quotients, Apéry sets, presentations and rings
go through one batch on all cores; any other function is called for each entry in turn.
<Example><![CDATA[
gap> list := [ [ 3, 5 ], [ 4, 6, 7 ], [ "gaps", [ ] ] ];;
gap> ListByPropmod( list, ProportionallyModularCondition );
[ [ 4, 10, 1 ], fail, [ 1, 1, 1 ] ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<InfoClass Name="InfoPropmod"/>
<Description>
At level 1, which is the default, it shows what was passed over or guessed in the input,
and what a valid certificate states without being confirmed.
</Description>
</ManSection>

</Section>
</Chapter>
</Body>
</Book>
