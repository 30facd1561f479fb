"""`python -m syndeton`."""

from syndeton.cli import main

if __name__ == "__main__":
    main()
