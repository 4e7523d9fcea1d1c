# Apéry sets, presentations, rings, two semigroups at once, and lists. The manual is doc/propmod.xml.

# The subject that the first arguments name, and the arguments that are left.
PROPMOD.FirstSubject := function( given )
  local count;
  count := Minimum( 1, Length( given ) );
  if Length( given ) > 1 and given[1] in [ "gaps", "generators" ] then
    count := 2;
  fi;
  return rec( subject := PROPMOD.Subject( given{ [ 1 .. count ] } ),
    rest := given{ [ count + 1 .. Length( given ) ] } );
end;

# The two subjects that the arguments name.
PROPMOD.TwoSubjects := function( given )
  local first;
  first := PROPMOD.FirstSubject( given );
  if IsEmpty( first.rest ) then
    ErrorNoReturn( "usage: two semigroups" );
  fi;
  return [ first.subject, PROPMOD.Subject( first.rest ) ];
end;

# The semigroup of numericalsgps with these generators.
PROPMOD.Generated := function( generators )
  if IsInt( generators[1] ) then
    return NumericalSemigroup( generators );
  fi;
  return AffineSemigroup( generators );
end;

PROPMOD.AddQuestion( AperySetByPropmod, [ "apery" ], answer -> answer.apery );

# With elements to take it of, the Apéry set is a call of its own, so that no batch stays open for each.
InstallGlobalFunction( AperySetByPropmod, function( given... )
  local first;
  first := PROPMOD.FirstSubject( given );
  if IsEmpty( first.rest ) then
    return PROPMOD.Ask( [ "apery" ], first.subject ).apery;
  elif Length( first.rest ) > 1 or not ( IsInt( first.rest[1] ) or IsList( first.rest[1] ) ) then
    ErrorNoReturn( "usage: AperySetByPropmod( <s>[, <element or list of elements>] )" );
  fi;
  return PROPMOD.Call( [ "apery", "--of", PROPMOD.Spell( first.rest[1] ) ], first.subject );
end );

PROPMOD.InstallQuestion( PresentationByPropmod, [ "presentation" ], IdFunc );

PROPMOD.InstallQuestion( RingPropertiesByPropmod, [ "ring" ], IdFunc );

# The arguments with which the command reads one of two subjects from a file.
PROPMOD.Operand := function( subject )
  # The flag for the dimension would hold for both, so the file has it.
  if IsBound( subject.dimension ) then
    return [ rec( text := PROPMOD.Line( subject ) ) ];
  fi;
  return [ Concatenation( "--", subject.role ), rec( text := subject.text ) ];
end;

InstallGlobalFunction( ComparisonByPropmod, function( given... )
  local operands;
  operands := List( PROPMOD.TwoSubjects( given ), PROPMOD.Operand );
  return PROPMOD.Value( PROPMOD.Run( Concatenation( [ "compare" ], operands[1], operands[2] ), "" ) );
end );

# The gaps of a subject, with its dimension.
PROPMOD.GapsAndDimension := function( subject )
  local gaps;
  gaps := PROPMOD.Call( [ "gaps" ], subject );
  if IsEmpty( gaps ) then
    return rec( gaps := gaps, dimension := PROPMOD.Call( [ "info" ], subject ).dimension );
  fi;
  return rec( gaps := gaps, dimension := Length( Flat( [ gaps[1] ] ) ) );
end;

InstallGlobalFunction( IntersectionByPropmod, function( given... )
  local both, subject;
  both := List( PROPMOD.TwoSubjects( given ), PROPMOD.GapsAndDimension );
  if both[1].dimension <> both[2].dimension then
    ErrorNoReturn( "the semigroups have the dimensions ", both[1].dimension, " and ", both[2].dimension );
  fi;
  subject := PROPMOD.ByList( "gaps", Union( both[1].gaps, both[2].gaps ) );
  subject.dimension := both[1].dimension;
  return PROPMOD.Generated( PROPMOD.Call( [ "generators" ], subject ) );
end );

InstallGlobalFunction( ProportionallyModularConditionsUpTo, function( given... )
  local first, arguments;
  first := PROPMOD.FirstSubject( given );
  if Length( first.rest ) <> 1 or not IsPosInt( first.rest[1] ) then
    ErrorNoReturn( "usage: ProportionallyModularConditionsUpTo( <s>, <positive integer> )" );
  fi;
  arguments := [ "inequalities", "--max-modulus", String( first.rest[1] ) ];
  return List( PROPMOD.Call( arguments, first.subject ), PROPMOD.Coefficients );
end );

InstallGlobalFunction( SemigroupsByPropmod, function( least, greatest, options... )
  local arguments, option, run;
  if not ( IsInt( least ) and IsInt( greatest ) and 0 <= least and least <= greatest ) then
    ErrorNoReturn( "<least> and <greatest> must be integers with 0 <= <least> <= <greatest>" );
  fi;
  arguments := [ "census", "--list", "--min-genus", String( least ), "--max-genus", String( greatest ) ];
  for option in options do
    if IsPosInt( option ) then
      Append( arguments, [ "--dimension", String( option ) ] );
    elif option in [ "all", "not-proportionally-modular", "up-to-permutation" ] then
      Add( arguments, Concatenation( "--", option ) );
    else
      ErrorNoReturn( "the options are a dimension, \"all\", \"not-proportionally-modular\" ",
        "and \"up-to-permutation\"" );
    fi;
  od;
  run := PROPMOD.Run( arguments, "" );
  if run.status <> 0 then
    # The message follows whatever was listed before it.
    PROPMOD.FailedAmongAnswers( run );
  fi;
  return List( SplitString( run.text, "\n" ), line -> PROPMOD.Generated( EvalString( line ).generators ) );
end );
