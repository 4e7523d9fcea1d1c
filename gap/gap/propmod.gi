# The functions of the package. The manual is doc/propmod.xml.

InstallGlobalFunction( ProportionallyModularCertificate,
  { given... } -> PROPMOD.Call( [ "check" ], PROPMOD.Subject( given ) ) );

InstallGlobalFunction( IsProportionallyModularAffineSemigroup,
  { given... } -> CallFuncList( ProportionallyModularCertificate, given ).proportionally_modular );

# In dimension one, three integers, as numericalsgps has them; above, f and g are lists.
PROPMOD.Triple := function( inequality )
  if Length( inequality.f ) = 1 then
    return [ inequality.f[1], inequality.b, inequality.g[1] ];
  fi;
  return [ inequality.f, inequality.b, inequality.g ];
end;

PROPMOD.TripleOrFail := function( answer )
  if not IsBound( answer.inequality ) then
    return fail;
  fi;
  return PROPMOD.Triple( answer.inequality );
end;

PROPMOD.Condition := { arguments, given } ->
  PROPMOD.TripleOrFail( PROPMOD.Call( arguments, PROPMOD.Subject( given ) ) );

InstallGlobalFunction( ProportionallyModularCondition,
  { given... } -> PROPMOD.Condition( [ "check" ], given ) );

InstallGlobalFunction( SmallestProportionallyModularCondition,
  { given... } -> PROPMOD.Condition( [ "check", "--smallest" ], given ) );

InstallGlobalFunction( IsValidProportionallyModularCertificate, function( certificate, given... )
  local file, verdict;
  file := Filename( DirectoryTemporary(), "certificate.g" );
  FileString( file, String( certificate ) );
  verdict := PROPMOD.Call( [ "verify", "--certificate", file ], PROPMOD.Subject( given ) );
  RemoveFile( file );
  return verdict.valid;
end );

PROPMOD.Intervals := function( given )
  local answer;
  answer := PROPMOD.Call( [ "intervals" ], PROPMOD.Subject( given ) );
  if IsBound( answer.note ) then
    return rec( minimal := fail, maximal := fail );
  fi;
  return answer;
end;

InstallGlobalFunction( MinimalDefiningIntervals, { given... } -> PROPMOD.Intervals( given ).minimal );

InstallGlobalFunction( MaximalDefiningIntervals, { given... } -> PROPMOD.Intervals( given ).maximal );

InstallGlobalFunction( GapsOfPMInequality,
  { f, b, g } -> PROPMOD.Call( [ "gaps" ], PROPMOD.ByInequality( f, b, g ) ) );

InstallGlobalFunction( MinimalGeneratorsOfPMInequality,
  { f, b, g } -> PROPMOD.Call( [ "generators" ], PROPMOD.ByInequality( f, b, g ) ) );

InstallGlobalFunction( GenusOfPMInequality,
  { f, b, g } -> PROPMOD.Call( [ "info" ], PROPMOD.ByInequality( f, b, g ) ).genus );
