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

</Section>
</Chapter>
</Body>
</Book>
