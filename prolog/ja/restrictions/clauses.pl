:- encoding(utf8).
:- module(japanese_restrictions, []).
:- use_module('../../routines').
:- use_module('../japanese').
:- discontiguous housed/2, restriction/3.

/** <module> Restrictions on Japanese clauses */

housed(remnants_licensed, coordination).

%!  restriction(one_accusative, weak, +Clause) is semidet.
%   A verb has one phrase with を, apart from a path.
%   "花子に本を読ませた", but not "花子を本を読ませた".
restriction(one_accusative, weak, Clause) :-
    for_each(( core(Clause, verb, Verb),
               accusative(Verb, One),
               accusative(Verb, Other),
               One < Other
             ),
             has(Verb, motion)).

%!  restriction(verb_object_selection, weak, +Clause) is semidet.
%   A verb refuses objects of the classes that the lexicon bars, and an intransitive verb
%   refuses all. "花子を慰めた", but not "本を届いた".
restriction(verb_object_selection, weak, Clause) :-
    for_each(( core(Clause, verb, Verb),
               accusative(Verb, Object),
               core(Object, Noun)
             ),
             \+ ( refuses(Verb, Noun)
                ; takes_no_object(Verb, Noun)
                )).

%!  restriction(remnants_licensed, strong, +Coordination) is semidet.
%   Phrases with no verb need a zeroing pattern to give them one.
%   "太郎は本を、花子は雑誌を買った".
restriction(remnants_licensed, strong, coordination(Conjuncts, _, _)) :-
    for_each(( member(conjunct(Core, _, _), Conjuncts),
               dependent(Core, orphan, _)
             ),
             link(gap(_, Core, _, _))).

accusative(Verb, Phrase) :-
    dependent(Verb, Relation, Phrase),
    memberchk(Relation, [obj, obl]),
    dependent(Phrase, case, Flag),
    lemma(Flag, を),
    \+ dependent(Flag, fixed, _).

takes_no_object(Verb, Noun) :-
    has(Verb, intransitive),
    \+ has(Verb, transitive),
    \+ has(Verb, human_subject),
    \+ has(Noun, place),
    \+ predicate_has(Verb, causative).
