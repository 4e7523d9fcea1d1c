# The functions of the package. The manual is doc/propmod.xml.

PROPMOD.InstallQuestion( ProportionallyModularCertificate, [ "check" ], IdFunc );

PROPMOD.InstallQuestion( IsProportionallyModularAffineSemigroup, [ "check" ],
  answer -> answer.proportionally_modular );

# In dimension one, three integers, as numericalsgps has them; above, f and g are lists.
PROPMOD.Coefficients := function( inequality )
  if Length( inequality.f ) > 1 then
    return [ inequality.f, inequality.b, inequality.g ];
  fi;
  return [ inequality.f[1], inequality.b, inequality.g[1] ];
end;

# The same, but N gets positive integers, since numericalsgps takes no others.
PROPMOD.Triple := function( inequality )
  if inequality.f = [ 0 ] and inequality.g[1] >= 0 then
    return [ 1, 1, 1 ];
  fi;
  return PROPMOD.Coefficients( inequality );
end;

# The triple of a yes, and fail for a no.
PROPMOD.TripleOrFail := function( answer )
  if not IsBound( answer.inequality ) then
    return fail;
  fi;
  return PROPMOD.Triple( answer.inequality );
end;

PROPMOD.InstallQuestion( ProportionallyModularCondition, [ "check" ], PROPMOD.TripleOrFail );

PROPMOD.InstallQuestion( SmallestProportionallyModularCondition, [ "check", "--smallest" ],
  PROPMOD.TripleOrFail );

# The arguments that check a certificate.
PROPMOD.Verify := certificate -> [ "verify", "--certificate", rec( text := String( certificate ) ) ];

# Whether the command found a certificate valid. What else that states, and is not confirmed, is shown.
PROPMOD.IsValid := function( verdict )
  if IsBound( verdict.not_confirmed ) then
    Info( InfoPropmod, 1, "propmod: the claim is valid, but not confirmed: ", verdict.not_confirmed );
  fi;
  return verdict.valid;
end;

InstallGlobalFunction( IsValidProportionallyModularCertificate,
  { certificate, given... } ->
    PROPMOD.IsValid( PROPMOD.Call( PROPMOD.Verify( certificate ), PROPMOD.Subject( given ) ) ) );

# The record with the minimal and the maximal intervals.
PROPMOD.Intervals := function( given )
  local answer;
  answer := PROPMOD.Call( [ "intervals" ], PROPMOD.Subject( given ) );
  # For N the command gives a note in place of intervals.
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
