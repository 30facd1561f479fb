:- encoding(utf8).
:- module(english, []).
