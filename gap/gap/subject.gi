# Turns GAP's objects into subjects: a role, a text, and perhaps a dimension.

# String abbreviates nothing, but shows the empty string where an empty list is meant.
PROPMOD.Spell := function( object )
  if IsList( object ) and IsEmpty( object ) then
    return "[ ]";
  fi;
  return String( object );
end;

PROPMOD.ByList := function( role, points )
  return rec( role := role, text := PROPMOD.Spell( points ) );
end;

PROPMOD.ByInequality := function( f, b, g )
  if IsInt( f ) and IsInt( g ) then
    return PROPMOD.ByInequality( [ f ], b, [ g ] );
  elif not ( IsList( f ) and IsList( g ) and ForAll( Concatenation( f, [ b ], g ), IsInt ) ) then
    ErrorNoReturn( "<b> must be an integer, and <f> and <g> integers or lists of integers" );
  fi;
  return rec( role := "inequality",
    text := String( rec( f := PlainListCopy( f ), b := b, g := PlainListCopy( g ) ) ) );
end;

# Of what a semigroup already knows about itself, passes what takes numericalsgps no work.
PROPMOD.Subject := function( given )
  local s, subject;
  if Length( given ) = 2 and given[1] in [ "gaps", "generators" ] and IsList( given[2] ) then
    return PROPMOD.ByList( given[1], given[2] );
  elif given = [ "gaps", fail ] then
    ErrorNoReturn( "the gaps are `fail', so infinitely many: give the semigroup itself" );
  elif Length( given ) <> 1 then
    ErrorNoReturn( "usage: a semigroup, a list of generators, or \"gaps\" and a list" );
  fi;
  s := given[1];
  if IsNumericalSemigroup( s ) then
    if HasProportionallyModularConditionNS( s ) then
      return CallFuncList( PROPMOD.ByInequality, ProportionallyModularConditionNS( s ) );
    elif HasGaps( s ) and not HasGenerators( s ) then
      return PROPMOD.ByList( "gaps", Gaps( s ) );
    fi;
    return PROPMOD.ByList( "generators", Generators( s ) );
  elif IsAffineSemigroup( s ) then
    if HasPMInequality( s ) then
      return CallFuncList( PROPMOD.ByInequality, PMInequality( s ) );
    elif HasGaps( s ) and Gaps( s ) <> fail then
      subject := PROPMOD.ByList( "gaps", Gaps( s ) );
      subject.dimension := Dimension( s );
      return subject;
    fi;
    return PROPMOD.ByList( "generators", Generators( s ) );
  elif IsList( s ) then
    return PROPMOD.ByList( "generators", s );
  fi;
  ErrorNoReturn( "<s> must be a numerical or affine semigroup, or a list" );
end;

# The arguments with which the command reads the subject from its input.
PROPMOD.Arguments := function( subject )
  local arguments;
  if subject.role = "inequality" then
    return [ "-" ];
  fi;
  arguments := [ Concatenation( "--", subject.role ), "-" ];
  if IsBound( subject.dimension ) then
    Append( arguments, [ "--dimension", String( subject.dimension ) ] );
  fi;
  return arguments;
end;

# The characters that a string of JSON or a terminal does not take as they are.
PROPMOD.special := List( Concatenation( [ 0 .. 31 ], [ 34, 92, 127, 255 ] ), CharInt );
ConvertToStringRep( PROPMOD.special );

PROPMOD.Escape := function( text )
  local plain;
  plain := CopyToStringRep( text );
  RemoveCharacters( plain, PROPMOD.special );
  if Length( plain ) = Length( text ) then
    return text;
  fi;
  return Concatenation( List( text, function( c )
    if c in PROPMOD.special then
      return Concatenation( "\\u", HexStringInt( 2^16 + IntChar( c ) ){ [ 2 .. 5 ] } );
    fi;
    return [ c ];
  end ) );
end;

# The subject as a line of a batch.
PROPMOD.Line := function( subject )
  local line;
  line := Concatenation( "{\"", subject.role, "\":\"", PROPMOD.Escape( subject.text ), "\"" );
  if IsBound( subject.dimension ) then
    Append( line, Concatenation( ",\"dimension\":", String( subject.dimension ) ) );
  fi;
  Add( line, '}' );
  return line;
end;
