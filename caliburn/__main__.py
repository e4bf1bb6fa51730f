import sys

from caliburn.cli import main

sys.exit(main())
