"""Regular expressions and the cutting of text."""
import copy
import random
import re

from attempt import attempt


def case_random_patterns():
    generator = random.Random(2004)
    atoms = ['a', 'b', 'a*', 'b?', 'a*?', 'b??', ' *', r'\w+', r'\b', '^', '$', '(a)', '(b*)', '(a|)', '(|b)',
             '(?=a)', '.']
    for _ in range(250):
        pattern = '|'.join(''.join(generator.choices(atoms, k=generator.randint(1, 2)))
                           for _ in range(generator.randint(1, 2)))
        text = ''.join(generator.choices('aab é', k=generator.randint(0, 6)))
        count = generator.choice([0, 0, 2])
        print(repr(pattern), repr(text), re.subn(pattern, r'<\g<0>>', text, count), re.findall(pattern, text),
              re.split(pattern, text, count), [found.span() for found in re.compile(pattern).finditer(text, 1)],
              bool(re.fullmatch(pattern, text)))


def case_matches():
    attempt(r're.sub(r"(a)|b", r"[\1]\n", "ab")', 're.sub("a", lambda found: found[0].upper(), "bab")',
            're.match("(?P<x>a)(b)?", "a").groupdict("-")', 're.match("(?P<x>a)", "a")["x"]', 're.search("a", "ba")',
            r're.match("(a)", "a").expand(r"\1\1")', r're.findall(rb"\w", b"a\xe9")', 're.sub(b"a", b"b", b"a")',
            're.match(b"(a)", b"a").groups()', r're.match(r"\u00e9\\u", "é\\u").end()', r're.match(r"(?a)\w", "é")',
            're.fullmatch("a # c", "A", re.X | re.I).group()', 'copy.deepcopy(re.compile("a")).pattern',
            'isinstance(re.compile(re.compile("a")), re.Pattern)', 're.match("(a)(b)", "ab").lastindex',
            re=re, copy=copy)


def case_lines():
    attempt(r'"a\fb\vc\x1cd\x1de\x1ef\r\ng\n".splitlines()', r'"é\fb\x85c\u2028d\r\r\n".splitlines(keepends=True)',
            r'b"a\fb\nc".splitlines()', r'"a\n\nb".splitlines()', r'str.splitlines("\f")')
