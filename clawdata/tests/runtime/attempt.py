def attempt(*expressions, **names):
    """Prints the value of each expression, or the kind of its error."""
    for expression in expressions:
        try:
            print(expression, '->', repr(eval(expression, names)))
        except Exception as error:
            print(expression, 'raises', type(error).__name__)
