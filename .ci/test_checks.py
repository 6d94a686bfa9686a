"""Plants faults in small trees, to show that the checks of includes and of names find them and nothing else."""

import json
import subprocess
import tempfile
import unittest
from pathlib import Path

from check_includes import IncludeCheck
from check_names import NameCheck, symbols_defined_twice
from sources import CLANG, Tree


class PlantedTree(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.root = Path(folder.name).resolve()

    def plant(self, files: dict[str, str]) -> Tree:
        """Each folder of core is a library, and each of tests a program."""
        for name, text in files.items():
            (self.root / name).parent.mkdir(parents=True, exist_ok=True)
            (self.root / name).write_text(text + "\n")
        commands = []
        for path in sorted(self.root.rglob("*.cpp")):
            target = ("covaria_" if path.parent.parent.name == "core" else "") + path.parent.name
            command = f"c++ -I{self.root} -isystem {self.root}/vendor -std=c++20 -o CMakeFiles/{target}.dir/{path.name}.o -c {path}"
            commands.append({"directory": str(self.root), "command": command, "file": str(path)})
        (self.root / "compile_commands.json").write_text(json.dumps(commands))
        return Tree(self.root, self.root)


class Includes(PlantedTree):
    def setUp(self) -> None:
        super().setUp()
        sound = {f"core/a/both{k}.cpp": "#include <pump>\n#include <valve>\nPump p; Valve v;" for k in range(5)}
        self.plant({"vendor/pump": "#pragma once\nstruct Pump { inline int rate(); };", "vendor/valve": "#pragma once\nstruct Valve {};", **sound})

    def faulty(self, files: dict[str, str]) -> set[str]:
        with tempfile.TemporaryDirectory() as scratch:
            tree = self.plant(files)
            self.check = IncludeCheck(tree, Path(scratch), self.root / "cache")
            return {path.name for path in self.check.faults(tree.sources + tree.headers)}

    def test_no_precompiled_header_hides_a_missing_include(self) -> None:
        faulty = self.faulty({
            "core/a/lacks_library.cpp": "#include <pump>\nValve v;",
            "core/a/lacks_own.cpp": "#include <pump>\nTank t;",
            "core/a/conditional.cpp": "#include <pump>\n#ifdef ELSEWHERE\n#include <valve>\n#endif\nValve v;",
            "core/a/lacks_definition.cpp": "#include <pump>\nint rate = Pump().rate();",
            "core/a/tank.h": "#pragma once\n#include <valve>\nstruct Tank { Valve v; };",
            "core/a/indirect.cpp": '#include "core/a/tank.h"\n#include <pump>\nValve v; Pump p;',
        })
        self.assertEqual(faulty, {"lacks_library.cpp", "lacks_own.cpp", "conditional.cpp", "lacks_definition.cpp"})
        self.assertGreater(self.check.precompiled, 0)

    def test_a_header_must_suffice_by_itself(self) -> None:
        faulty = self.faulty({
            "core/a/first.h": "#pragma once\n#include <pump>\nValve first();",
            "core/a/first.cpp": '#include "core/a/first.h"\n#include <valve>',
            "core/a/second.h": "#pragma once\nPump second();",
            "core/a/user.cpp": '#include <pump>\n#include "core/a/second.h"',
            "core/a/unused.h": "#pragma once\nPump unused();",
        })
        self.assertEqual(faulty, {"first.h", "second.h", "unused.h"})

    def test_only_what_changed_or_failed_is_compiled_again(self) -> None:
        files = {"core/a/tank.h": "#include <valve>", "core/a/tank.cpp": '#include "core/a/tank.h"\nValve v;'}
        self.assertEqual((self.faulty(files), self.check.compiled), (set(), 6))
        self.assertEqual((self.faulty({}), self.check.compiled), (set(), 0))
        for _ in range(2):
            self.assertEqual(self.faulty({"core/a/tank.h": ""}), {"tank.cpp"})
        self.assertEqual(self.check.compiled, 1)


def private(text: str, namespace: str = "covaria::a") -> str:
    return f"namespace {namespace} {{\nnamespace {{\n{text}\n}}\n}}"


def public(text: str, namespace: str = "covaria::a") -> str:
    return f"namespace {namespace} {{\n{text}\n}}"


class Names(PlantedTree):
    def clashes(self, files: dict[str, str]) -> list[str]:
        self.setUp()
        return NameCheck(self.plant(files)).faults()

    def test_private_names_clash_within_a_target_only(self) -> None:
        for one, other in [
            ("int twin(int x) { return x; }", "template <typename T = int>\nstd::pair<T, T> twin(double) { return {}; }"),
            ("constexpr int twin = 1'000;", "const QRegularExpression twin(R\"(})\");"),
            ("struct twin final : Base<int> {};", "const auto twin = [](char c) { return c == '{'; };"),
            ("enum Side { left, twin = 2 };", "std::function<void(int)> twin;"),
            ("using twin = int;", "using twin = long;"),
        ]:
            with self.subTest(one):
                (fault,) = self.clashes({"core/a/x.cpp": private(one), "core/a/y.cpp": private(other)})
                self.assertRegex(fault, r"core/a/x.cpp:3 .* covaria::a::twin, .* core/a/y.cpp:\d")
                self.assertFalse(self.clashes({"core/a/x.cpp": private(one), "core/b/y.cpp": private(other)}))
        self.assertTrue(self.clashes({"core/a/x.cpp": public("static void f(int) {}"), "core/a/y.cpp": public("void f() {}")}))

    def test_a_private_name_may_not_meet_a_public_one(self) -> None:
        for own, other, clashes in [
            ("covaria::a", "covaria::a", True),
            ("covaria::a::inner", "covaria::a", True),
            ("covaria", "covaria::inline a", True),
            ("covaria::a", "covaria::b", False),
        ]:
            with self.subTest(own=own, other=other):
                files = {"core/a/x.cpp": private("void f(int) {}", own), "core/a/y.h": public("void f(double);", other)}
                self.assertEqual(bool(self.clashes(files)), clashes)

    def test_hiding_a_name_of_another_target_matters_once_a_neighbour_uses_it(self) -> None:
        files = {
            "core/base/f.h": public("void f(double);", "covaria::inline base"),
            "core/base/f.cpp": '#include "core/base/f.h"\n' + public("void f(double) {}", "covaria::inline base"),
            "core/a/x.cpp": private("void f(int) {}"),
        }
        for call, clashes in [("f(1)", True), ("thing.f(1)", False)]:
            user = '#include "core/base/f.h"\n' + public(f"void g() {{ {call}; }}")
            self.assertEqual(bool(self.clashes({**files, "core/a/y.cpp": user})), clashes)

    def test_nothing_is_defined_twice_under_one_qualified_name(self) -> None:
        for one, other in [
            ("struct Twin { int a; };", "template <typename T>\nclass Twin {};"),
            ("inline int twin(const Pair<int, int>& a, int b = 1) { return b; }", "inline int twin(const Pair<int, int>&, int) { return 0; }"),
            ("inline constexpr int twin = 1;", "inline constexpr int twin = 2;"),
        ]:
            with self.subTest(one):
                files = {"core/a/x.h": public(one), "core/a/x.cpp": "", "core/b/y.cpp": ""}
                (fault,) = self.clashes({**files, "core/b/y.h": public(other)})
                self.assertIn("both define covaria::a::", fault)
                self.assertFalse(self.clashes({**files, "core/b/y.h": public(other, "covaria::b")}))

    def test_ordinary_code_passes(self) -> None:
        self.assertEqual(self.clashes({
            "core/a/x.h": public("struct Later;\nstruct X { X(); void run(); int a_, b_; };\nvoid f(int);\nX operator+(X, X);"),
            "core/a/y.h": public("struct Later {};\nstruct Y { Y(); void run(); int a_, b_; };\nvoid f(double);"),
            "core/a/x.cpp": '#include "core/a/x.h"\n' + public("using T = int;\nX::X() : a_{1}, b_(2) {}\nvoid X::run() {}\nvoid f(int) {}\nX operator+(X a, X) { return a; }\nMACRO(X)"),
            "core/a/y.cpp": '#include "core/a/y.h"\n' + public("using T = int;\nY::Y() : a_{1}, b_(2) {}\nvoid Y::run() {}\nvoid f(double) {}\nMACRO(Y)"),
            "core/c/main.cpp": "int main() {}",
            "tests/one/main.cpp": "int main() {}\nvoid run() {}",
            "tests/two/main.cpp": "int main() {}\nvoid run() {}",
        }), [])

    def test_the_objects_show_one_signature_spelled_in_two_ways(self) -> None:
        tree = self.plant({
            "core/a/x.cpp": "void twin(long) {}",
            "core/b/y.cpp": "using Index = long;\nvoid twin(Index) {}\nvoid twin(int) {}",
            "core/c/main.cpp": "int main() {}",
            "tests/one/main.cpp": "int main() {}\nvoid run() {}",
            "tests/two/main.cpp": "int main() {}\nvoid run() {}",
        })
        for source in tree.sources:
            assert source.object_file
            source.object_file.parent.mkdir(parents=True)
            subprocess.run([CLANG, "-c", source.path, "-o", source.object_file], check=True)
        (fault,) = symbols_defined_twice(tree)
        self.assertRegex(fault, r"covaria_a .* covaria_b .* twin\(long\)")


if __name__ == "__main__":
    unittest.main()
