"""Pictures of histograms and scans."""
