# Fits, systems, modular inequalities and quotients. The manual is doc/propmod.xml.

# The points of a fit and its options, as the command takes them. The gaps go through a file.
PROPMOD.CallFit := function( arguments, elements, gaps, options )
  local file, answer;
  if not ( IsList( elements ) and IsList( gaps ) ) then
    ErrorNoReturn( "<elements> and <gaps> must be lists" );
  elif not ForAll( options, option -> option in [ "finite", "smallest" ] ) then
    ErrorNoReturn( "the options are \"finite\" and \"smallest\"" );
  fi;
  file := TmpName();
  FileString( file, PROPMOD.Spell( gaps ) );
  answer := PROPMOD.Call(
    Concatenation( arguments, [ "--gaps", file ], List( options, option -> Concatenation( "--", option ) ) ),
    PROPMOD.ByList( "elements", elements ) );
  RemoveFile( file );
  return answer;
end;

InstallGlobalFunction( FitPMCertificate,
  { elements, gaps, options... } -> PROPMOD.CallFit( [ "fit" ], elements, gaps, options ) );

InstallGlobalFunction( FitPMInequality,
  { given... } -> PROPMOD.TripleOrFail( CallFuncList( FitPMCertificate, given ) ) );

InstallGlobalFunction( IsValidFitPMCertificate, function( certificate, elements, gaps )
  local file, verdict;
  file := TmpName();
  FileString( file, String( certificate ) );
  verdict := PROPMOD.CallFit( [ "verify", "--certificate", file ], elements, gaps, [ ] );
  RemoveFile( file );
  return verdict.valid;
end );

InstallGlobalFunction( ProportionallyModularSystemCertificate,
  { given... } -> PROPMOD.Call( [ "check", "--system" ], PROPMOD.Subject( given ) ) );

InstallGlobalFunction( ProportionallyModularSystem, function( given... )
  local answer;
  answer := CallFuncList( ProportionallyModularSystemCertificate, given );
  if not answer.system then
    return fail;
  fi;
  return List( answer.inequalities, PROPMOD.Triple );
end );

InstallGlobalFunction( ModularConditionsOfSemigroup, function( given... )
  local answer;
  answer := PROPMOD.Call( [ "check", "--modular", "--full" ], PROPMOD.Subject( given ) );
  if not IsBound( answer.pairs ) then
    return fail;
  fi;
  return answer.pairs;
end );

InstallGlobalFunction( AsQuotientOfTwoGenerators, function( given... )
  local answer;
  answer := PROPMOD.Call( [ "check", "--quotient" ], PROPMOD.Subject( given ) );
  if not IsBound( answer.quotient ) then
    return fail;
  fi;
  return [ answer.quotient.generators, answer.quotient.divisor ];
end );

InstallGlobalFunction( TypeAndSymmetry, function( given... )
  local info;
  info := PROPMOD.Call( [ "info" ], PROPMOD.Subject( given ) );
  if not IsBound( info.type ) then
    ErrorNoReturn( "<s> must be a numerical semigroup whose type is within the limits" );
  fi;
  return rec( type := info.type, symmetric := info.symmetric, pseudo_symmetric := info.pseudo_symmetric );
end );
