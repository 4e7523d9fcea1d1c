# Runs the propmod command. Forking GAP takes longer than most answers, so helpers start once and stay.

# PROPMOD.binary may be set to the path of the command.
BindGlobal( "PROPMOD", rec( binary := fail ) );

# The absolute path of the command, from PROPMOD.binary, or else the environment, or else the search path.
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
      "Put the released command for this machine on the search path, or set\n",
      "PROPMOD.binary to its path. With Rust, you can also build it in the\n",
      "propmod repository: `cargo install --locked --path crates/propmod-cli`" );
  fi;
  # A helper stays in the folder where it started.
  if not StartsWith( path, "/" ) then
    return Filename( DirectoryCurrent(), path );
  fi;
  return path;
end;

# Only the package IO can fork GAP, so without it there is one process.
PROPMOD.ProcessId := function()
  if IsBoundGlobal( "IO_getpid" ) then
    return ValueGlobal( "IO_getpid" )();
  fi;
  return fail;
end;

# The helpers of a saved workspace are gone.
CallAndInstallPostRestore( function()
  PROPMOD.helpers := rec();
end );

# Ends a helper and its command. GAP reuses the number of a closed stream, so each is closed only once.
PROPMOD.Stop := function( helper )
  if not IsClosedStream( helper.stream ) then
    CloseStream( helper.stream );
  fi;
end;

# The value of work(), or fail after an interrupt. That opens no break loop, so that the caller can tidy up.
PROPMOD.UnlessInterrupted := function( work )
  local breaks, outcome;
  breaks := BreakOnError;
  # The setting is changed only inside the catch, where no interrupt can leave it changed.
  outcome := CALL_WITH_CATCH( function()
    local value;
    BreakOnError := false;
    value := work();
    BreakOnError := breaks;
    return value;
  end, [ ] );
  BreakOnError := breaks;
  if outcome[1] then
    return outcome[2];
  fi;
  return fail;
end;

# The helper of this name: a shell script with its arguments, which answers each line with a line.
PROPMOD.Helper := function( name, script )
  local owner, helper, stream;
  owner := PROPMOD.ProcessId();
  # A forked worker leaves the helpers of its parent alone.
  if IsBound( PROPMOD.helpers.( name ) ) and PROPMOD.helpers.( name ).owner = owner then
    helper := PROPMOD.helpers.( name );
    # One that is busy was interrupted, and would give the answer to the earlier question.
    if helper.script = script and not helper.busy and not IsEndOfStream( helper.stream ) then
      return helper;
    fi;
    Unbind( PROPMOD.helpers.( name ) );
    PROPMOD.Stop( helper );
  fi;
  stream := InputOutputLocalProcess( DirectoryCurrent(), Filename( DirectoriesSystemPrograms(), "sh" ),
    Concatenation( [ "-c" ], script ) );
  if stream = fail then
    ErrorNoReturn( "propmod could not be started: GAP got no pseudo-terminal for it" );
  fi;
  PROPMOD.helpers.( name ) := rec( stream := stream, script := script, owner := owner, busy := false );
  return PROPMOD.helpers.( name );
end;

# The command writes a note as a comment, on a line of its own.
PROPMOD.notePrefix := "# note: ";
PROPMOD.IsNote := line -> StartsWith( line, PROPMOD.notePrefix );

# Shows the notes in what the command has printed, and returns the rest.
PROPMOD.WithoutNotes := function( text )
  local lines, line;
  # Nearly every text has none, which is found out here without a loop in GAP.
  if text = fail or PositionSublist( text, PROPMOD.notePrefix ) = fail then
    return text;
  fi;
  lines := SplitString( text, "\n" );
  # The command remarks on an empty list, as a failed program may have written it. In GAP it is meant.
  for line in Filtered( lines, line -> PROPMOD.IsNote( line ) and PositionSublist( line, " is empty, so " ) = fail ) do
    Info( InfoPropmod, 1, "propmod: ", Chomp( line{ [ Length( PROPMOD.notePrefix ) + 1 .. Length( line ) ] } ) );
  od;
  lines := Filtered( lines, line -> not PROPMOD.IsNote( line ) );
  return Concatenation( List( lines, line -> Concatenation( line, "\n" ) ) );
end;

# The reply of a helper, with the notes above it, or fail if the helper ends first.
PROPMOD.Reply := function( helper )
  local descriptor, microseconds, reply, ready, part;
  descriptor := FileDescriptorOfStream( helper.stream );
  microseconds := 200000;
  reply := "";
  repeat
    # GAP heeds no interrupt during a read, so this waits in short turns.
    repeat
      ready := UNIXSelect( [ descriptor ], [ ], [ ], 0, microseconds );
    until ready > 0;
    # ReadLine would take one byte at a time.
    part := ReadAll( helper.stream, 2^16 );
    if part = fail then
      return fail;
    fi;
    Append( reply, part );
  until EndsWith( reply, "\n" )
    and not ( PROPMOD.IsNote( reply ) and ForAll( SplitString( reply, "\n" ), PROPMOD.IsNote ) );
  return reply;
end;

# Sends a line to a helper and returns its reply. If none comes, as after an interrupt, it ends the
# helper, removes the files of the question and raises an error.
PROPMOD.Exchange := function( helper, line, files )
  local reply;
  helper.busy := true;
  WriteAll( helper.stream, Concatenation( line, "\n" ) );
  reply := PROPMOD.UnlessInterrupted( {} -> PROPMOD.Reply( helper ) );
  if reply = fail then
    PROPMOD.Stop( helper );
    Perform( files, RemoveFile );
    ErrorNoReturn( "propmod ended without an answer" );
  fi;
  helper.busy := false;
  return reply;
end;

# A new file that holds the text. Each has its own name, also in forked workers.
PROPMOD.NewFile := function( text )
  local file;
  file := TmpName();
  # Appends, because some file systems write a truncated file to the disk at once.
  if file = fail or FileString( file, text, true ) = fail then
    ErrorNoReturn( "propmod could not write a temporary file" );
  fi;
  return file;
end;

# A word for the shell, on one line. A line feed is spelled by the variable that PROPMOD.shell sets.
PROPMOD.Quote := function( word )
  local inner;
  inner := ReplacedString( word, "'", "'\\''" );
  inner := ReplacedString( inner, "\n", "'\"$newline\"'" );
  return Concatenation( "'", inner, "'" );
end;

# Runs each line as a command and prints its status. The command ends when the shell is stopped.
# It runs in the background, because a shell heeds a signal during `wait` but not during another command.
# There it ignores Ctrl-C, so the shell passes that on. The number of an ended job may be another's by now.
PROPMOD.shell := [ """newline='
'
trap '[ "$!" = "$ended" ] || kill $! 2>/dev/null; exit' HUP INT TERM
ended=
while read -r line 2>/dev/null; do eval "exec $line" & wait $!; code=$? ended=$!; echo $code; done""" ];

# The status of the command and all that it prints but notes. An argument rec( text := ... ) becomes a file.
PROPMOD.Run := function( arguments, input )
  local binary, shell, files, FileWord, Word, words, reply, text;
  binary := PROPMOD.Binary();
  shell := PROPMOD.Helper( "shell", PROPMOD.shell );
  files := [ ];
  FileWord := function( content )
    Add( files, PROPMOD.NewFile( content ) );
    return PROPMOD.Quote( Last( files ) );
  end;
  Word := function( argument )
    if IsString( argument ) then
      return PROPMOD.Quote( argument );
    fi;
    return FileWord( argument.text );
  end;
  words := List( Concatenation( [ binary ], arguments, [ "--format", "gap" ] ), Word );
  Append( words, [ "<", FileWord( input ) ] );
  # The output goes to the last file, so that the shell's reply is the status alone.
  Append( words, [ ">>", FileWord( "" ), "2>&1" ] );
  reply := PROPMOD.Exchange( shell, JoinStringsWithSeparator( words, " " ), files );
  text := StringFile( Last( files ) );
  Perform( files, RemoveFile );
  return rec( status := Int( Chomp( reply ) ), text := PROPMOD.WithoutNotes( text ) );
end;

# Raises the error of a run that gave no answer.
PROPMOD.Failed := function( run )
  if run.text = fail or IsEmpty( run.text ) then
    ErrorNoReturn( "propmod ended with status ", run.status );
  fi;
  ErrorNoReturn( "propmod ", Chomp( run.text ) );
end;

# The value that a run has printed. Status 1 is a rejected certificate, so an answer.
PROPMOD.Value := function( run )
  if not run.status in [ 0, 1 ] or run.text in [ fail, "" ] then
    PROPMOD.Failed( run );
  fi;
  return EvalString( run.text );
end;

# The value that the command prints for a subject.
PROPMOD.Call := { arguments, subject } ->
  PROPMOD.Value( PROPMOD.Run( Concatenation( arguments, PROPMOD.Arguments( subject ) ), subject.text ) );
