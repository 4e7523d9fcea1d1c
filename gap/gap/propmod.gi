# The functions of the package. The manual is doc/propmod.xml.

InstallGlobalFunction( ProportionallyModularCertificate,
  { given... } -> PROPMOD.Call( [ "check" ], PROPMOD.Subject( given ) ) );

InstallGlobalFunction( IsProportionallyModularAffineSemigroup,
  { given... } -> CallFuncList( ProportionallyModularCertificate, given ).proportionally_modular );

# In dimension one, three integers, as numericalsgps has them; above, f and g are lists.
PROPMOD.Condition := function( arguments, given )
  local answer, found;
  answer := PROPMOD.Call( arguments, PROPMOD.Subject( given ) );
  if not answer.proportionally_modular then
    return fail;
  fi;
  found := answer.inequality;
  if answer.dimension = 1 then
    return [ found.f[1], found.b, found.g[1] ];
  fi;
  return [ found.f, found.b, found.g ];
end;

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
