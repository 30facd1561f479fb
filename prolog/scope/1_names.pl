:- encoding(utf8).
:- module(name_scope, []).
:- use_module('../routines').
:- use_module('../english').
:- use_module(surroundings).
:- set_prolog_flag(optimise, true).

/** <module> Names and titles that hold a coordinator */

language(en).

%!  scope(listed_name, +Coordination, -Verdict) is semidet.
%   A name in grammar/en/expansion/names.txt stays whole, unless "both" opens it.
%   "She was born in Trinidad and Tobago".
scope(listed_name, Coordination, fixed) :-
    link(term(name, First, Last)),
    spans(First-Last, Coordination),
    \+ opened_by(Coordination, _).

%!  scope(firm_name, +Coordination, -Verdict) is semidet.
%   Capitalised words joined by "&", or followed by "Ltd" or the like, are one name.
%   "She works for Harker & Dunn".
scope(firm_name, Coordination, fixed) :-
    capitalised(Coordination),
    \+ all_in_capitals,
    (   joined_by(Coordination, [&]),
        Coordination = coordination([_, _], _, _),
        \+ all_cores(Coordination, is_listable_name),
        \+ in_plural_subject(Coordination)
    ->  true
    ;   Coordination = coordination([conjunct(_, Start, Last), conjunct(_, _, End)], _, none),
        between(0, 2, Step),
        Suffix is End + Step,
        has(Suffix, firm_suffix),
        \+ shape(Suffix, lower),
        \+ ( between(Start, Last, Word), has(Word, firm_suffix) ),
        Last - Start < 2,
        \+ in_plural_subject(Coordination)
    ->  true
    ).

%!  scope(institution_name, +Coordination, -Verdict) is semidet.
%   Capitalised words that modify one capitalised institution are part of its name.
%   "He wrote to the Department of Health and Human Services".
scope(institution_name, Coordination, fixed) :-
    capitalised(Coordination),
    conjunctive(Coordination),
    bounds(Coordination, Start, End),
    Coordination = coordination([conjunct(Core, _, Last)|_], _, none),
    final_conjunct(Coordination, conjunct(Final, First, _)),
    \+ form(First, the),
    (   Before is Start - 1,
        Before > 1,
        form_in(Before, [of, for, on]),
        Institution is Before - 1,
        \+ institution(Final)
    ;   name_end(End, Institution)
    ;   Institution = Final,
        First < Final,
        Start == Last,
        \+ institution(Core),
        Before is Start - 1,
        form(Before, the)
    ),
    institution(Institution),
    !.

%!  scope(title, +Coordination, -Verdict) is semidet.
%   Capitalised words are a title inside one pair of quotes, or after "the film" or "entitled".
%   "We saw the film Stone and Water".
scope(title, Coordination, fixed) :-
    capitalised(Coordination),
    conjunctive(Coordination),
    bounds(Coordination, Start, End),
    before_capitals(Start, Before),
    (   form(Before, '"')
    ->  \+ ( between(Start, End, Word), form(Word, '"') ),
        \+ in_plural_subject(Coordination)
    ;   (   form_in(Before, [',', :])
        ->  Work is Before - 1
        ;   Work = Before
        ),
        has(Work, names_a_work),
        tag_in(Work, ['NN', 'VBN'])
    ).

%!  scope(capitalised_nouns, +Coordination, -Verdict) is semidet.
%   Abstract nouns with capitals, in the middle of ordinary text, are a title.
%   "He read Crime and Punishment".
scope(capitalised_nouns, Coordination, fixed) :-
    Coordination = coordination([conjunct(_, Start, _), conjunct(_, First, _)], _, none),
    Start > 1,
    shape(First, title),
    all_cores(Coordination, is_abstract_name),
    joined_by(Coordination, [and]),
    once(( word(Verb), class(Verb, 'VERB'), shape(Verb, lower) )).

%!  scope(citation, +Coordination, -Verdict) is semidet.
%   Names before a year in brackets are the authors of one work.
%   "Okoro and Lindqvist (1999) found no effect".
scope(citation, Coordination, collective) :-
    Coordination = coordination([conjunct(_, Start, _)|_], _, none),
    final_conjunct(Coordination, conjunct(Name, _, _)),
    Open is Name + 1,
    form(Open, '('),
    Year is Name + 2,
    form(Year, Form),
    sub_atom(Form, 0, 4, _, Digits),
    atom_number(Digits, Number),
    integer(Number),
    between(1500, 2100, Number),
    capitalised(Coordination),
    \+ ( between(Start, Name, Earlier), form(Earlier, '(') ),
    !.

%!  scope(shared_surname, +Coordination, -Verdict) is semidet.
%   Two titles before one surname name a couple.
%   "Mr and Mrs Okoro have arrived".
scope(shared_surname, coordination([conjunct(Title, Title, Title), conjunct(_, First, _)], _, _),
      fixed) :-
    form_in(Title, [mr, 'mr.', mrs, 'mrs.', dr, 'dr.', lord]),
    form_in(First, [mr, 'mr.', mrs, 'mrs.', ms, 'ms.', lady]).

%!  scope(one_referent, +Coordination, -Verdict) is semidet.
%   Names joined by "and" that take a singular verb name one thing.
%   "Harker and Dunn is hiring".
scope(one_referent, Coordination, fixed) :-
    Coordination = coordination([conjunct(Core, _, _), conjunct(Other, _, _)], _, none),
    class(Core, 'PROPN'),
    class(Other, 'PROPN'),
    joined_by(Coordination, [and]),
    once(subject_of(Core, Clause)),
    tensed_verb(Clause, Verb),
    Verb > Other,
    (   tag(Verb, 'VBZ')
    ->  true
    ;   form(Verb, was)
    ).

capitalised(coordination(Conjuncts, _, _)) :-
    \+ ( member(conjunct(Core, _, _), Conjuncts),
         shape(Core, lower)
       ).

all_in_capitals :-
    word_count(Count),
    Count > 4,
    \+ ( word(Word), \+ shape(Word, upper), form(Word, Form), Form @>= a, \+ atom_length(Form, 1) ).

is_abstract_name(Word) :-
    shape(Word, title),
    \+ is_listable_name(Word),
    features(Word, Features),
    member(Class, [act, state, attribute, event]),
    memberchk(Class, Features),
    !.

is_listable_name(Word) :-
    ( has(Word, time) ; has(Word, given_name) ; has(Word, place) ),
    !.

%   The last of the capitalised words that follow End.
name_end(End, Last) :-
    Next is End + 1,
    shape(Next, title),
    (   name_end(Next, Last)
    ->  true
    ;   Last = Next
    ).

before_capitals(Word, Before) :-
    Previous is Word - 1,
    Previous > 0,
    (   shape(Previous, lower)
    ->  Before = Previous
    ;   before_capitals(Previous, Before)
    ).

institution(Word) :-
    has(Word, institution),
    shape(Word, title),
    \+ plural(Word).

in_plural_subject(Coordination) :-
    lead(Coordination, Core),
    subject_of(Core, Clause),
    tensed_verb(Clause, Verb),
    (   tag(Verb, 'VBP')
    ;   form(Verb, were)
    ),
    !.
