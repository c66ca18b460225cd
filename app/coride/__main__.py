from coride.cli import main

main()
