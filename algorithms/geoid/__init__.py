"""The geoid tools: computing a profile, fitting a local geoid, and converting heights by a grid."""
