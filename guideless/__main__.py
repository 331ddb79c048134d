import sys

from guideless.cli.main import main

sys.exit(main())
