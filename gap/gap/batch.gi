# The questions that a batch answers, for one semigroup or for a list.
#
# A question is named by its words on the command line, such as [ "check", "--system" ].

# The questions that AddQuestion has added, by which ListByPropmod knows what it can send as a batch.
PROPMOD.questions := [ ];

# Whether a line of output is an answer, and not a message of the command.
PROPMOD.IsAnswer := line -> StartsWith( line, "rec(" );

# One answer, from a batch that stays open. Each question has its own batch.
PROPMOD.Ask := function( words, subject )
  local script, helper, reply, answer;
  # The shell only sets the environment, and then becomes the command.
  script := Concatenation( [ "NO_COLOR=1 exec \"$0\" \"$@\" 2>&1", PROPMOD.Binary() ],
    words, [ "--batch", "-", "--threads", "1", "--format", "gap" ] );
  helper := PROPMOD.Helper( Concatenation( words ), script );
  reply := PROPMOD.Exchange( helper, PROPMOD.Line( subject ), [ ] );
  if PROPMOD.IsNote( reply ) then
    # A batch gives each note once, so the next question gets a new one.
    helper.busy := true;
    reply := PROPMOD.WithoutNotes( reply );
  fi;
  if not PROPMOD.IsAnswer( reply ) then
    # More of the message may follow, so the helper is marked to be replaced.
    helper.busy := true;
    ErrorNoReturn( "propmod ", Chomp( reply ) );
  fi;
  answer := EvalString( reply );
  if IsBound( answer.error ) then
    ErrorNoReturn( "propmod error: ", answer.error );
  fi;
  return answer;
end;

# An answer without its proof, the last field. Proofs are most of a batch's output, and slow for GAP to read.
PROPMOD.WithoutProof := function( line )
  local start;
  start := PositionSublist( line, ", proof := " );
  if start = fail or StartsWith( line, "rec( error" ) then
    return line;
  fi;
  return Concatenation( line{ [ 1 .. start - 1 ] }, " )" );
end;

# Raises the error of a run that may have printed some answers beside its message.
PROPMOD.FailedAmongAnswers := function( run )
  local messages;
  messages := Filtered( SplitString( run.text, "\n" ), line -> not PROPMOD.IsAnswer( line ) );
  PROPMOD.Failed( rec( status := run.status, text := JoinStringsWithSeparator( messages, "\n" ) ) );
end;

# The line that answers each subject, from one batch on all cores.
PROPMOD.AnswerLines := function( words, subjects )
  local input, run, lines;
  input := JoinStringsWithSeparator( List( subjects, PROPMOD.Line ), "\n" );
  run := PROPMOD.Run( Concatenation( words, [ "--batch", "-" ] ), input );
  lines := Filtered( SplitString( run.text, "\n" ), PROPMOD.IsAnswer );
  if Length( lines ) <> Length( subjects ) then
    PROPMOD.FailedAmongAnswers( run );
  fi;
  return lines;
end;

# The answers for a list of subjects, as records. An error names the first bad entry.
PROPMOD.CheckAll := function( question, subjects )
  local lines, answers, bad;
  lines := PROPMOD.AnswerLines( question.words, subjects );
  # Only a question that returns the whole certificate needs the proof.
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

# Tells ListByPropmod that func is the question that the command answers with these words.
# The function result takes the record of the answer to what func returns.
PROPMOD.AddQuestion := function( func, words, result )
  Add( PROPMOD.questions, rec( func := func, words := words, result := result ) );
end;

# The same, and installs func as that question.
PROPMOD.InstallQuestion := function( func, words, result )
  PROPMOD.AddQuestion( func, words, result );
  InstallGlobalFunction( func, { given... } -> result( PROPMOD.Ask( words, PROPMOD.Subject( given ) ) ) );
end;

# The arguments that an entry of a list stands for.
PROPMOD.Given := function( entry )
  if IsList( entry ) and Length( entry ) = 2 and entry[1] in [ "gaps", "generators" ] then
    return entry;
  fi;
  return [ entry ];
end;

InstallGlobalFunction( ListByPropmod, function( list, func )
  local given, question, answers;
  if not ( IsDenseList( list ) and IsFunction( func ) ) then
    ErrorNoReturn( "usage: ListByPropmod( <list without holes>, <function> )" );
  fi;
  given := List( list, PROPMOD.Given );
  question := First( PROPMOD.questions, question -> IsIdenticalObj( question.func, func ) );
  if question = fail or IsEmpty( list ) then
    return List( given, arguments -> CallFuncList( func, arguments ) );
  fi;
  answers := PROPMOD.CheckAll( question, List( given, PROPMOD.Subject ) );
  return List( answers, question.result );
end );
