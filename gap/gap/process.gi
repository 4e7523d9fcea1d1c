# Calls the propmod command, and turns GAP's objects into its arguments.

# PROPMOD.binary may be set to the path of the command.
BindGlobal( "PROPMOD", rec( binary := fail ) );

PROPMOD.Binary := function()
  local path;
  path := PROPMOD.binary;
  if path = fail and IsBound( GAPInfo.SystemEnvironment.PROPMOD ) then
    path := GAPInfo.SystemEnvironment.PROPMOD;
  elif path = fail then
    path := Filename( DirectoriesSystemPrograms(), "propmod" );
  fi;
  if path = fail or IsExecutableFile( path ) <> true then
    ErrorNoReturn( "the propmod command was not found.\n",
      "Install it with `cargo install --locked --path crates/propmod-cli`\n",
      "or `pip install .` in the propmod repository, or set PROPMOD.binary" );
  fi;
  return path;
end;

# The value that the command prints for a subject. Status 1 is a rejected certificate, so an answer.
PROPMOD.Call := function( arguments, subject )
  local text, output, status;
  text := "";
  output := OutputTextString( text, true );
  # The shell only joins the messages to the output, which Process cannot do.
  status := Process( DirectoryCurrent(), Filename( DirectoriesSystemPrograms(), "sh" ),
    InputTextString( subject.text ), output,
    Concatenation( [ "-c", "exec \"$0\" \"$@\" 2>&1", PROPMOD.Binary() ],
      arguments, subject.arguments, [ "--format", "gap" ] ) );
  CloseStream( output );
  if not status in [ 0, 1 ] then
    ErrorNoReturn( "propmod ", Chomp( text ) );
  fi;
  return EvalString( text );
end;

# String abbreviates nothing, but shows the empty string where an empty list is meant.
PROPMOD.Spell := function( object )
  if IsList( object ) and IsEmpty( object ) then
    return "[ ]";
  fi;
  return String( object );
end;

PROPMOD.ByList := function( role, points )
  return rec( arguments := [ Concatenation( "--", role ), "-" ], text := PROPMOD.Spell( points ) );
end;

PROPMOD.ByInequality := function( f, b, g )
  if IsInt( f ) and IsInt( g ) then
    return PROPMOD.ByInequality( [ f ], b, [ g ] );
  elif not ( IsList( f ) and IsList( g ) and ForAll( Concatenation( f, [ b ], g ), IsInt ) ) then
    ErrorNoReturn( "<b> must be an integer, and <f> and <g> integers or lists of integers" );
  fi;
  return rec( arguments := [ "-" ],
    text := String( rec( f := PlainListCopy( f ), b := b, g := PlainListCopy( g ) ) ) );
end;

# Of what a semigroup already knows about itself, passes what takes numericalsgps no work.
PROPMOD.Subject := function( given )
  local s, subject;
  if Length( given ) = 2 and given[1] in [ "gaps", "generators" ] and IsList( given[2] ) then
    return PROPMOD.ByList( given[1], given[2] );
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
    elif HasGaps( s ) then
      subject := PROPMOD.ByList( "gaps", Gaps( s ) );
      Append( subject.arguments, [ "--dimension", String( Dimension( s ) ) ] );
      return subject;
    fi;
    return PROPMOD.ByList( "generators", Generators( s ) );
  elif IsList( s ) then
    return PROPMOD.ByList( "generators", s );
  fi;
  ErrorNoReturn( "<s> must be a numerical or affine semigroup, or a list" );
end;
