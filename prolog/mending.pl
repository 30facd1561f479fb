:- encoding(utf8).
:- module(mending, [conjunct_edits/4, filling/3]).
conjunct_edits(_, _, _, []).
filling(_, gap(Rule, _, _, _), [Shown, []]) :- ( Rule == shared_subject -> Shown = 0 ; Shown = 1 ).
