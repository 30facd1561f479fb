:- encoding(utf8).
:- module(string_restrictions,
          [ restriction/4,              % ?Name, ?Strength, ?Housing, ?Counterpart
            execution/4                 % +Name, +Node, -Words, -Verdict
          ]).
:- use_module(string_routines).
:- discontiguous restriction/4, execution/4.

/** <module> Restrictions on the string tree

None of the selectional ones mentions a conjunction: the routines stack.
*/

%!  restriction(?Name, ?Strength, ?Housing, ?Counterpart) is nondet.
%   The restriction Name runs at each node of the type Housing. Strength is `strong` or
%   `preference(Cost)`. A rule file that switches off or replaces the shared restriction
%   Counterpart switches this one off too.

%!  execution(+Name, +Node, -Words:list, -Verdict) is nondet.
%   One execution of a restriction at Node, on these Words. Verdict is `holds` or `fails`.

%   WSEL1: a verb refuses objects of the classes on its NOTNOBJ list.
%   "They printed rumors", but not "They printed critics".
restriction('WSEL1', strong, 'STRING', verb_object_selection).
execution('WSEL1', String, [Verb, Noun], Verdict) :-
    startat(String, 'OBJECT', Object),
    core(Object, Noun),
    noun_or_pronoun(Noun),
    coelement(Object, 'VERBAL', Verbal),
    core(Verbal, Verb),
    verdict(no_common_attribute(Verb, Noun), Verdict).

%   WSEL2: the same holds between a noun and a passive right adjunct.
%   "Rumors hastily printed", but not "critics hastily printed".
restriction('WSEL2', strong, 'VENPASS', verb_object_selection).
execution('WSEL2', Passive, [Verb, Noun], Verdict) :-
    ascend_to(Passive, 'RN', Position),
    right_adjunct_is(Position, Passive),
    host(Position, Noun),
    noun_or_pronoun(Noun),
    element(Passive, 'VERBAL', Verbal),
    \+ ( first_coelement(Verbal, 'PASSOBJ', Object), subsumes_words(Object) ),
    core(Verbal, Verb),
    verdict(no_common_attribute(Verb, Noun), Verdict).

%   WCASE: a pronoun that is the core of a subject is not accusative.
%   "They ruined careers", but not "Them ruined careers".
restriction('WCASE', strong, 'ASSERTION', pronoun_case).
execution('WCASE', Assertion, [Pronoun], Verdict) :-
    startat(Assertion, 'SUBJECT', Subject),
    core(Subject, Pronoun),
    attribute(Pronoun, 'PRP'),
    verdict(\+ only_accusative(Pronoun), Verdict).

%   WLIKE: an object that is conjoined by itself has the value of the object before it.
%   "It is good to eat and sleep" does not conjoin "sleep" with "good to eat".
restriction('WLIKE', preference(1.5), 'Q-CONJ', none).
execution('WLIKE', Conjunct, [Word], fails) :-
    elements(Conjunct, [Object]),
    label(Object, 'OBJECT'),
    node_attribute(Object, preconjelem, Earlier),
    children(Object, [Value]),
    children(Earlier, [EarlierValue]),
    \+ ( label(Value, Label), label(EarlierValue, Label) ),
    once(( below(Object, Word), atom_node(Word) )).

%   WDO: "do" with nothing after it is a tense word before a NULLC, sooner than a verb.
%   "He printed the facts but his friend did not".
restriction('WDO', preference(4), 'Q-CONJ', none).
execution('WDO', Conjunct, [Do], fails) :-
    elements(Conjunct, Elements),
    append(_, [Element|Later], Elements),
    first_core(Element, Do),
    word_lemma(Do, do),
    Later \== [],
    forall(member(Next, Later), ( adjunct_set(Next) ; children(Next, []), \+ atom_node(Next) )).

verdict(Goal, Verdict) :-
    (   call(Goal)
    ->  Verdict = holds
    ;   Verdict = fails
    ).

noun_or_pronoun(Word) :-
    member(Class, ['NOUN', 'PROPN', 'PRON']),
    attribute(Word, Class),
    !.

right_adjunct_is(Position, String) :-
    once(( core(Position, Core), Core == String )).

only_accusative(Pronoun) :-
    attribute(Pronoun, accusative),
    \+ attribute(Pronoun, nominative).

%   $NOCOMMON. In the lexicon, `thing_object` bars people and `not_CLASS` bars that class.
no_common_attribute(Verb, Noun) :-
    \+ ( notnobj(Verb, Class),
         attribute(Noun, Class)
       ).

notnobj(Verb, Class) :-
    attribute(Verb, Feature),
    (   Feature == thing_object
    ->  \+ attribute(Verb, ditransitive),
        Class = human
    ;   atom_concat(not_, Class, Feature)
    ).
