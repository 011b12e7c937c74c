from cierzo.cli.main import main

raise SystemExit(main())
