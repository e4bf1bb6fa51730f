"""The process compiler: a final state goes in, C++ for its currents and channels comes out."""
