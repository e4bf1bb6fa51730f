"""Takes a Les Houches file through Pythia 8 into HepMC3."""
