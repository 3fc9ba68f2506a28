# Copyright 2026 The Graph Games authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE or copy at https://www.boost.org/LICENSE_1_0.txt)

"""What TChecker's format means, and what is refused."""

from tool_case import ToolCase

# What follows it is on line 12.
HEAD = """system:s
event:e
event:f
clock:1:x
clock:2:y
int:1:-5:5:0:i
int:3:0:9:1:a
process:P
location:P:start{initial: : labels:start}
location:P:next{labels:next}
location:P:goal{labels:goal}
"""
OTHER = "process:Q\nlocation:Q:q{initial: : labels:q}\nlocation:Q:r{labels:r}\n"


def two_steps(statements, condition):
    return f"edge:P:start:next:e{{do:{statements}}}\nedge:P:next:goal:f{{provided:{condition}}}\n"


class TimedInput(ToolCase):
    def assert_reaches(self, expected, text, labels="goal"):
        with self.subTest(text):
            result = self.run_tool("timed", "-", "--reach", labels, "--verify",
                                   input=(HEAD + text).encode())
            self.assertEqual(result.stdout, b"WINNING\n" if expected else b"LOSING\n")

    def assert_refused(self, message, text, status=2, line=12):
        with self.subTest(text[:80]):
            self.assert_fails(status, f"line {line}: {message}", "timed", "-", "--reach", "goal",
                              input=(HEAD + text).encode())

    def test_conditions(self):
        for holds, condition in [
                (True, "1+2*3==7 && (1+2)*3==9 && 7-2-1==4 && -7/2==-3 && -7%2==-1"),
                (True, "!i==5"), (False, "!a[0]"), (False, "i"), (True, "a[a[0]+1]"),
                (True, "-1<i<=0"), (False, "1<i<3"), (False, "-3<i<0"),
                (True, "(if i then 1 else 2)==2"), (False, "i==1 && a[7]==0"),
                (True, "1<=x<2 && (y[1]>1 && i!=1)"), (False, "2<x && 2>=y[0]"),
                (False, "!(x<3) && x<3"), (True, "!(x<3) && x==3"), (False, "x<-1"),
                (False, "i==1 : provided: i==0"), (True, "i==0 # why\n && i==0")]:
            self.assert_reaches(holds, two_steps("nop", condition))

    def test_statements(self):
        for holds, statements, condition in [
                (True, "i=2; a[i]=i+1;", "a[2]==3 && a[1]==1"),
                (False, "i=6; i=0", "1"),
                (True, "if i then i=1 else i=2 end; if i==2 then i=3 end", "i==3"),
                (True, "while i<3 do local k; k=k+1; a[i]=k+i; i=i+1 end", "a[2]==3"),
                (True, "local k=100; local m[1+1]; m[1]=k; i=m[1]-99+m[0]", "i==1"),
                (True, "i=1 : do: i=i+1", "i==2"),
                (False, "x=a[0]+2", "x<3"), (True, "x=4; x=1", "x<3"),
                (True, "y[a[0]]=0", "y[0]>1 && y[1]<1"), (False, "y[0]=0", "y[0]>1 && y[1]<1")]:
            self.assert_reaches(holds, two_steps(statements, condition))

    def test_a_variable_may_be_declared_after_its_use(self):
        self.assert_reaches(True, two_steps("late=2", "late==2") + "int:1:0:2:0:late\n")

    def test_synchronization(self):
        go = OTHER + "edge:P:start:goal:e\n"
        self.assert_reaches(False, go + "sync:P@e:Q@f")
        self.assert_reaches(True, go + "sync:P@e:Q@f?")
        self.assert_reaches(True, go + "sync:P@e?:Q@f?")
        self.assert_reaches(False, go + "edge:Q:q:r:f\nsync:P@e:Q@f?", "goal,q")
        self.assert_reaches(True, go + "edge:Q:q:q:f\nedge:Q:q:r:f\nsync:P@e:Q@f", "goal,r")
        self.assert_reaches(False, go + "edge:Q:q:r:f{uncontrollable:}\nsync:P@e:Q@f")
        # All guards come first, and then the statements by the order of the processes.
        self.assert_reaches(True, OTHER + two_steps("i=1", "i==2")
                            + "edge:Q:q:r:e{provided:i==0 : do:i=2*i}\nsync:Q@e:P@e")

    def test_locations(self):
        through = "edge:P:start:via:e{do:x=0}\nedge:P:via:goal:e{provided:x>0}"
        for holds, attribute in [(True, ""), (False, "urgent:"), (False, "committed:"),
                                 (False, "invariant:i==1"), (True, "invariant:x<=a[0]"),
                                 (False, "invariant:x<=i")]:
            self.assert_reaches(holds, f"location:P:via{{{attribute}}}\n{through}")

    def test_the_controller_must_win_from_each_start(self):
        go = "edge:P:start:goal:e\n"
        self.assert_reaches(False, go + "location:P:other{initial:}")
        self.assert_reaches(True, go + "location:P:other{initial:}\nedge:P:other:goal:e")
        self.assert_reaches(True, go + "location:P:other{initial: : invariant:x>0}")

    def test_a_fault_counts_only_if_a_play_comes_to_it(self):
        never = "edge:P:start:next:e{provided:x<1 && y[0]>1 : do:i=1/i}\n"
        self.assert_reaches(False, never)
        for message, statement in [("a division by 0", "i=1%i"), ("an index of 'a'", "a[i-1]=0"),
                                   ("a clock is set to a negative value", "x=i-1")]:
            self.assert_refused(message, two_steps(statement, "0"))
        self.assert_refused("a term overflows", two_steps("x=65536*65536", "0"), 3)
        self.assert_refused("a loop does not end", two_steps("while 1 do nop end", "0"), 3)

    def test_what_is_not_supported(self):
        for message, attribute in [
                ("diagonal constraints", "provided:x-y[0]<1"), ("diagonal", "provided:x<y[0]"),
                ("'!=' on a clock", "provided:x!=1"), ("'!=' on a clock", "provided:!(x==1)"),
                ("clocks are not supported in a negation", "provided:!(x<1 && i==0)"),
                ("clocks are not supported in a sum, such as that of the assignment x = y + 1",
                 "do:x=y[0]+1"),
                ("clocks are not supported in the value of a clock", "do:x=y[0]"),
                ("clocks are not supported in the condition of 'if'", "do:if x<1 then nop end"),
                ("the format has no '||'", "provided:i==0 || i==1")]:
            self.assert_refused(message, f"edge:P:start:goal:e{{{attribute}}}")

    def test_slips(self):
        edge = "edge:P:start:goal:e"
        for message, text in [
                ("there is no attribute 'uncontrolable'", edge + "{uncontrolable:}"),
                ("there is no attribute 'invariant' here", edge + "{invariant:x<1}"),
                ("the attribute 'uncontrollable' takes no value", edge + "{uncontrollable:false}"),
                ("expected ':' after the name", edge + "{uncontrollable}"),
                ("the '{' is never closed", edge + "{provided:x<1\n" + edge + "{}"),
                ("expected '==' to compare", edge + "{provided:i=1}"),
                ("expected a whole number", edge + "{provided:x<1.5}"),
                ("the variable 'z' is not declared", edge + "{provided:z<1}"),
                ("the array 'a' needs an index", edge + "{provided:a==1}"),
                ("a clock alone is no condition", edge + "{provided:x}"),
                ("the event 'g' is not declared", "edge:P:start:goal:g"),
                ("the location 'end' is not declared in the process 'P'", "edge:P:start:end:e"),
                ("the location 'goal' is declared twice", "location:P:goal"),
                ("the variable 'i' is declared twice", "clock:1:i"),
                ("the initial value 4 is not between 0 and 3", "int:1:0:3:4:k"),
                ("the priority is negative", "location:P:low{priority:-1}"),
                ("the label 'a b' has white space", "location:P:more{labels:a b}"),
                ("the process 'Q' has no initial location", "process:Q"),
                ("the process 'P' takes part twice", "sync:P@e:P@f"),
                ("a weakly synchronized edge must have no guard",
                 edge + "{provided:i==0}\n" + OTHER + "sync:P@e?:Q@e"),
                ("a file has only one system", "system:t")]:
            self.assert_refused(message, text)

    def test_a_foreign_attribute_gets_a_warning(self):
        result = self.run_tool("timed", "-", "--reach", "goal",
                               input=(HEAD + "edge:P:start:goal:e{colour:dark red}").encode())
        self.assertIn(b"line 12: warning: the attribute 'colour' is ignored", result.stderr)

    def test_limits(self):
        edge = "edge:P:start:goal:e"
        for message, text in [
                ("the number '2147483648' is too large", edge + "{provided:x<2147483648}"),
                ("too many clocks", "clock:2000000000:z"),
                ("too many integers", "int:70000:0:1:0:z"),
                ("too many local integers", edge + "{do:local z[70000]}"),
                ("the nesting is too deep", edge + "{provided:" + "(" * 9999 + "}"),
                ("the nesting is too deep", edge + "{provided:" + "-" * 9999 + "}"),
                ("the nesting is too deep", edge + "{do:" + "if 1 then " * 9999 + "}")]:
            self.assert_refused(message, text, 3)
        self.assert_refused("too many tuples of initial locations", "".join(
            f"process:Q{n}\nlocation:Q{n}:a{{initial:}}\nlocation:Q{n}:b{{initial:}}\n"
            for n in range(70)), 3, line=8)
