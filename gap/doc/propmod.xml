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
<Func Name="ListByPropmod" Arg="list, func"/>
<Description>
The results of <A>func</A> for the semigroups in <A>list</A>. An entry may be a pair of <C>"gaps"</C> and a list.
The functions for the verdict, the conditions, the certificates, systems, modular conditions and quotients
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
