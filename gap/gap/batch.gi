# The questions that `check --batch` answers, for one semigroup or for a list.

# Each has its function, its flags, and a way to get the result from the answer.
PROPMOD.questions := [ ];

# One answer, from a batch that stays open.
PROPMOD.Check := function( flags, subject )
  local script, helper, reply, answer;
  script := Concatenation( [ "NO_COLOR=1 exec \"$0\" \"$@\" 2>&1", PROPMOD.Binary() ],
    [ "check", "--batch", "-", "--threads", "1", "--format", "gap" ], flags );
  helper := PROPMOD.Helper( Concatenation( "check", Concatenation( flags ) ), script );
  reply := PROPMOD.Exchange( helper, PROPMOD.Line( subject ) );
  if not StartsWith( reply, "rec(" ) then
    helper.busy := true;
    ErrorNoReturn( "propmod ", Chomp( reply ) );
  fi;
  answer := EvalString( reply );
  if IsBound( answer.error ) then
    ErrorNoReturn( "propmod error: ", answer.error );
  fi;
  return answer;
end;

# Proofs are most of a batch's output, and slow for GAP to read.
PROPMOD.WithoutProof := function( line )
  local start;
  start := PositionSublist( line, ", proof := " );
  if start = fail or StartsWith( line, "rec( error" ) then
    return line;
  fi;
  return Concatenation( line{ [ 1 .. start - 1 ] }, " )" );
end;

# The answers for a list of subjects, from one batch on all cores.
PROPMOD.CheckAll := function( question, subjects )
  local run, lines, answers, bad;
  run := PROPMOD.Run( Concatenation( [ "check", "--batch", "-" ], question.flags ),
    JoinStringsWithSeparator( List( subjects, PROPMOD.Line ), "\n" ) );
  lines := Filtered( SplitString( run.text, "\n" ), line -> StartsWith( line, "rec(" ) );
  if Length( lines ) <> Length( subjects ) then
    run.text := JoinStringsWithSeparator(
      Filtered( SplitString( run.text, "\n" ), line -> not StartsWith( line, "rec(" ) ), "\n" );
    PROPMOD.Failed( run );
  fi;
  if not IsIdenticalObj( question.result, IdFunc ) then
    Apply( lines, PROPMOD.WithoutProof );
  fi;
  answers := EvalString( Concatenation( "[", JoinStringsWithSeparator( lines, "," ), "]" ) );
  bad := PositionProperty( answers, answer -> IsBound( answer.error ) );
  if bad <> fail then
    ErrorNoReturn( "propmod error in entry ", bad, ": ", answers[bad].error );
  fi;
  return answers;
end;

PROPMOD.InstallQuestion := function( func, flags, result )
  Add( PROPMOD.questions, rec( func := func, flags := flags, result := result ) );
  InstallGlobalFunction( func, { given... } -> result( PROPMOD.Check( flags, PROPMOD.Subject( given ) ) ) );
end;

# The arguments that an entry of a list stands for.
PROPMOD.Given := function( entry )
  if IsList( entry ) and Length( entry ) = 2 and entry[1] in [ "gaps", "generators" ] then
    return entry;
  fi;
  return [ entry ];
end;

InstallGlobalFunction( ListByPropmod, function( list, func )
  local given, question;
  if not ( IsDenseList( list ) and IsFunction( func ) ) then
    ErrorNoReturn( "usage: ListByPropmod( <list without holes>, <function> )" );
  fi;
  given := List( list, PROPMOD.Given );
  question := First( PROPMOD.questions, question -> IsIdenticalObj( question.func, func ) );
  if question = fail or IsEmpty( list ) then
    return List( given, arguments -> CallFuncList( func, arguments ) );
  fi;
  return List( PROPMOD.CheckAll( question, List( given, PROPMOD.Subject ) ), question.result );
end );
