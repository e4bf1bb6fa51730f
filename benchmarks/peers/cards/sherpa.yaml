BEAMS: [11, -11]
BEAM_ENERGIES: $beam_energy
PDF_LIBRARY: $pdf
ISR_E_ORDER: 2
ISR_E_SCHEME: 2
SCALES: VAR{sqr($scale)}

EW_SCHEME: alphamZ
WIDTH_SCHEME: CMS
1/ALPHAQED(MZ): $inverse_alpha
YUKAWA_MASSES: Fixed
PARTICLE_DATA:
  5: {Mass: $mass_b, Yukawa: $mass_b, Massive: 1}
  6: {Mass: $mass_t, Yukawa: $mass_t, Width: 0}
  11: {Mass: $mass_e, Yukawa: 0, Massive: $massive_electron}
  23: {Mass: $mass_z, Width: $width_z}
  24: {Mass: $mass_w, Width: $width_w}
  25: {Mass: $mass_h, Width: $width_h, Active: $higgs}

ME_GENERATORS: [Comix]
PROCESSES:
- 11 -11 -> $final_state:
    Order: {QCD: 0, EW: 4}
    Max_Epsilon: 0.01
SELECTORS: [$selectors]
INTEGRATION_ERROR: $accuracy
PSI: {NOPT: $warm_up_steps, MAXOPT: $sampling_steps}

# Parton-level events only.
EVENT_GENERATION_MODE: PartiallyUnweighted
SHOWER_GENERATOR: None
FRAGMENTATION: None
MI_HANDLER: None
BEAM_REMNANTS: false
ME_QED: {ENABLED: false}
HARD_DECAYS: {Enabled: false}
