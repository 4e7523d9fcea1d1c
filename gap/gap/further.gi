# Fits, systems, modular inequalities and quotients. The manual is doc/propmod.xml.

# Runs the command on the points of a fit. The elements take the standard input, so the gaps go through a file.
PROPMOD.CallFit := function( arguments, elements, gaps, options )
  local gapsFile, flags;
  if not ( IsList( elements ) and IsList( gaps ) ) then
    ErrorNoReturn( "<elements> and <gaps> must be lists" );
  elif not ForAll( options, option -> option in [ "finite", "smallest" ] ) then
    ErrorNoReturn( "the options are \"finite\" and \"smallest\"" );
  fi;
  gapsFile := rec( text := PROPMOD.Spell( gaps ) );
  flags := List( options, option -> Concatenation( "--", option ) );
  return PROPMOD.Call( Concatenation( arguments, [ "--gaps", gapsFile ], flags ),
    PROPMOD.ByList( "elements", elements ) );
end;

InstallGlobalFunction( FitPMCertificate,
  { elements, gaps, options... } -> PROPMOD.CallFit( [ "fit" ], elements, gaps, options ) );

InstallGlobalFunction( FitPMInequality,
  { given... } -> PROPMOD.TripleOrFail( CallFuncList( FitPMCertificate, given ) ) );

InstallGlobalFunction( IsValidFitPMCertificate,
  { certificate, elements, gaps } ->
    PROPMOD.IsValid( PROPMOD.CallFit( PROPMOD.Verify( certificate ), elements, gaps, [ ] ) ) );

PROPMOD.InstallQuestion( ProportionallyModularSystemCertificate, [ "check", "--system" ], IdFunc );

PROPMOD.InstallQuestion( ProportionallyModularSystem, [ "check", "--system" ], function( answer )
  if not answer.system then
    return fail;
  fi;
  return List( answer.inequalities, PROPMOD.Triple );
end );

PROPMOD.InstallQuestion( ModularConditionsOfSemigroup, [ "check", "--modular", "--full" ], function( answer )
  if not IsBound( answer.pairs ) then
    return fail;
  fi;
  return answer.pairs;
end );

PROPMOD.InstallQuestion( AsQuotientOfTwoGenerators, [ "check", "--quotient" ], function( answer )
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
