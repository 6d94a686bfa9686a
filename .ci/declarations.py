"""Lists what a file declares at namespace scope. It reads the text as it stands, and expands no macro."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

LEXEME = re.compile(
    r"""(?P<skipped> //[^\n]* | /\*.*?\*/ | ^[ \t]*\#(?:\\\n|[^\n])* | \[\[[\w:]+\]\] )
      | (?P<literal> (?:u8|[uUL])? (?: R"(?P<fence>\w*)\(.*?\)(?P=fence)" | "(?:\\.|[^"\\])*" | '(?:\\.|[^'\\])*' ) )
      | \d[\w.']* | operator\s*(?:\(\)|\[\]|[-+*/%^&|~!=<>]+) | \w+ | :: | -> | \S""",
    re.X | re.S | re.M,
)
CLOSERS = {"(": ")", "[": "]", "{": "}"}
BUILT_IN_TYPES = {"auto", "bool", "char", "double", "float", "int", "long", "short", "unsigned", "void"}

Kind = Literal["type", "function", "value", "alias"]


@dataclass(frozen=True)
class Token:
    """A word or a sign, or a bracket with what it encloses."""

    text: str
    line: int
    inside: Sequence["Token"] = ()

    def __str__(self) -> str:
        return self.text + spelled(self.inside) + CLOSERS.get(self.text, "")


@dataclass(frozen=True)
class Declaration:
    scope: tuple[str, ...]
    name: str
    line: int
    kind: Kind
    internal: bool
    defines: bool = True
    detail: str = ""  # A function's parameter types, or what an alias stands for.


def spelled(tokens: Sequence[Token]) -> str:
    return " ".join(map(str, tokens))


def tokens_of(text: str) -> list[Token]:
    levels: list[list[Token]] = [[]]
    line, counted = 1, 0
    for lexeme in LEXEME.finditer(text):
        line, counted = line + text.count("\n", counted, lexeme.start()), lexeme.start()
        word = '""' if lexeme["literal"] else lexeme[0]
        if word in CLOSERS:
            inside: list[Token] = []
            levels[-1].append(Token(word, line, inside))
            levels.append(inside)
        elif word in CLOSERS.values():
            levels.pop()
        elif not lexeme["skipped"]:
            levels[-1].append(Token(word, line))
        if not levels:
            raise ValueError(f"the bracket on line {line} closes nothing")
    if len(levels) > 1:
        raise ValueError(f"the bracket on line {levels[-2][-1].line} is never closed")
    return levels[0]


def outside_angles(tokens: Sequence[Token]) -> Iterator[tuple[int, Token]]:
    depth = 0
    for place, token in enumerate(tokens):
        if depth == 0:
            yield place, token
        depth = max(depth + (token.text == "<") - (token.text == ">"), 0)


def split_at(sign: str, tokens: Sequence[Token]) -> list[Sequence[Token]]:
    cuts = [place for place, token in outside_angles(tokens) if token.text == sign]
    return [tokens[before + 1 : after] for before, after in zip([-1, *cuts], [*cuts, len(tokens)])]


def type_of(parameter: Sequence[Token]) -> str:
    tokens = split_at("=", parameter)[0]
    words = [token.text for token in tokens if token.text != "const"]
    named = len(words) > 1 and words[-1].isidentifier() and words[-1] not in BUILT_IN_TYPES and words[-2] != "::"
    return spelled(tokens[:-1] if named else tokens)


def head_of(statement: Sequence[Token]) -> list[Token]:
    """Without template parameters and arguments, of which only the opening bracket is left."""
    head = [token for _, token in outside_angles(statement)]
    if head and head[0].text == "template":
        head = head[2:]
    calls = {k for k, token in enumerate(head) if token.text in ("alignas", "decltype", "__attribute__")}
    return [token for k, token in enumerate(head) if k - 1 not in calls]


def is_function(head: Sequence[Token]) -> bool:
    return next((token.text for token in head if token.text in ("(", "=", "{", "[")), "") == "("


def statements_in(tokens: Sequence[Token]) -> Iterator[list[Token]]:
    statement: list[Token] = []
    for token in tokens:
        statement.append(token)
        words = [part.text for part in statement[:2]]
        if token.text == "(" and len(statement) == 2 and words[0].isupper():
            statement = []  # A macro, which may have no semicolon.
        elif token.text == ";" or token.text == "{" and ("namespace" in words or words == ["extern", '""'] or is_function(head_of(statement))):
            yield statement
            statement = []


class Declarations:
    def __init__(self, text: str) -> None:
        self.found: list[Declaration] = []
        self.inline_namespaces: set[tuple[str, ...]] = set()
        self.namespaces_used: set[str] = set()
        self.bare_names: set[str] = set()  # Those that follow no dot, arrow or scope.
        tokens = tokens_of(text)
        self._read(tokens, (), False)
        self._note_uses(tokens)

    def _note_uses(self, tokens: Sequence[Token]) -> None:
        for before, token in zip([Token("", 0), *tokens], tokens):
            if token.inside:
                self._note_uses(token.inside)
            elif before.text not in (".", "->", "::"):
                self.bare_names.add(token.text)

    def _read(self, tokens: Sequence[Token], scope: tuple[str, ...], anonymous: bool) -> None:
        for statement in statements_in(tokens):
            words = [token.text for token in statement]
            if words[:2] == ["using", "namespace"]:
                self.namespaces_used.add(words[-2])
            elif words[-1] == "{" and "namespace" in words[:2]:
                inner = scope
                path = [word for word in words[:-1] if word not in ("namespace", "::")]
                for before, word in zip(["", *path], path):
                    inner += (word,) if word != "inline" else ()
                    self.inline_namespaces |= {inner} if before == "inline" else set()
                self._read(statement[-1].inside, inner, anonymous or inner == scope)
            elif words == ["extern", '""', "{"]:
                self._read(statement[-1].inside, scope, anonymous)
            elif words[0].isidentifier() and words[0] != "static_assert":
                self.found += self._declared_by(statement, scope, anonymous)

    @staticmethod
    def _declared_by(statement: Sequence[Token], scope: tuple[str, ...], anonymous: bool) -> Iterator[Declaration]:
        head = head_of(statement)
        words = [token.text for token in head]
        if words[0] in ("using", "namespace"):
            name = head[1] if "=" in words else head[-2]
            yield Declaration(scope, name.text, name.line, "alias", anonymous, detail=spelled(statement))
        elif words[0] in ("struct", "class", "union", "enum") and not is_function(head):
            body = next((token for token in head if token.text == "{"), None)
            place = next(k for k, word in enumerate(words) if word in ("final", ":", "<", "{", ";")) - 1
            if body and place > 0 and words[place + 1] != "<" and words[place - 1] != "::":
                yield Declaration(scope, words[place], head[place].line, "type", anonymous)
            if body and words[0] == "enum" and words[1] not in ("class", "struct"):
                for before, token in zip([Token(",", 0), *body.inside], body.inside):
                    if before.text == ",":
                        yield Declaration(scope, token.text, token.line, "value", anonymous)
        else:
            end = next((k for k, word in enumerate(words) if word in ("(", "=", "{", "[", ";")), 0)
            # Members, specialisations and deduction guides bring no name of their own.
            if end < 2 or words[end - 2] in ("::", "~") or not re.match(r"[A-Za-z_]", words[end - 1]):
                return
            name, internal = head[end - 1], anonymous or "static" in words[:end]
            if words[end] == "(":
                types = ", ".join(type_of(parameter) for parameter in split_at(",", head[end].inside))
                yield Declaration(scope, name.text, name.line, "function", internal, words[-1] == "{", f"({types})")
            else:
                constant = {"const", "constexpr"}.intersection(words[:end]) and not {"inline", "extern"}.intersection(words[:end])
                yield Declaration(scope, name.text, name.line, "value", internal or bool(constant), "extern" not in words[:end])
