package stdlib

// statement is the help on a part of the language that is not a builtin.
type statement struct{ words, form, help string }

var statements = []statement{
	{"ring ordering orderings lp dp Dp rp wp Wp ls ds Ds ws Ws QQ", "ring r = 0,(x,y,z),dp;\nring s = 32003,(t,x(1..3)),(lp(1),dp(3));\nring k = (0,a),(x,y),ds;",
		"Makes a polynomial ring the current one. It has a characteristic (0 for Q, or a prime), variables, and a monomial ordering: " +
			"lp is lexicographic (lex), dp degree reverse lexicographic (grevlex), Dp degree lexicographic (grlex), and wp(...) and Wp(...) are their weighted forms. " +
			"rp is lp from the last variable on. Under the local orderings ls, ds, Ds, ws(...) and Ws(...) the least wins, and each polynomial with a constant term is a unit. " +
			"(0,s,t) has the free parameters s and t, minpoly makes a parameter algebraic, and (9,g) is the field with 9 elements. " +
			"a(...) compares by weights first, M(...) by the rows of a matrix, and a list of orderings works block by block. " +
			"Declaring a ring's name again leaves its values behind, with a warning; imap(r, f) can then still bring each one over."},
	{"qring", "qring q = I;",
		"Makes the quotient of the current ring by I the current one. Its polynomials are representatives, which reduce(f, 0) brings to their normal form, and ideal(q) gives its relations."},
	{"setring", "setring r;",
		"Makes r the current ring again. A polynomial or ideal belongs to the ring in which it was made, and imap brings it to another."},
	{"ideal", "ideal I = x^2-y, x*y;",
		"Declares an ideal by its generators; I[1] is the first. I+J, I*J and I^k are the sum, product and power. I == J and I <= J compare the ideals, whatever their generators."},
	{"map", "map f = r, t^2, t^3;",
		"Declares the ring map from r to the current ring with these images of r's variables. f(I) applies it to a value of r."},
	{"def", "def x = VALUE;", "Declares a name with the type of its value."},
	{"link", "link l = \":w out.txt\";", "Names a text file for read and write."},
	{"proc return", "proc NAME(TYPE a, TYPE b) \"help\" { STATEMENTS; return(VALUE); }",
		"Defines a procedure. Its names are local unless it exports them. A last parameter list # takes any further arguments."},
	{"if else and or not", "if (CONDITION) { STATEMENTS } else { STATEMENTS }",
		"A condition is an int, and holds unless it is 0. Compare with == != < <= > >=, and combine with and, or, not. " +
			"At the prompt, type else on the line of the closing brace."},
	{"for while break continue", "for (int i = 1; i <= n; i++) { STATEMENTS }\nwhile (CONDITION) { STATEMENTS }",
		"A loop repeats while its condition holds. break leaves it, and continue goes to the next pass."},
	{"div mod", "a div b\na mod b", "The quotient and the remainder of integers or polynomials. For numbers the operator / is exact, and gives a fraction. " +
		"For polynomials it is div, with a warning if there is a remainder."},
	{"kill", "kill NAME, ...;", "Forgets names, and frees the memory of their values."},
	{"export keepring", "export NAME;\nkeepring r;",
		"In a procedure, export makes a local name global, and keepring leaves the caller in the ring r."},
	{"type", "type VALUE;", "Prints a value with its name and type."},
	{"LIB < load", "< \"file.diq\";\nLIB \"file.lib\";",
		"Loads a file of statements, such as a saved session. LIB does so only once, and does nothing for those of Singular's libraries that are built in."},
	{"_", "_", "The last result that was printed."},
	{"quit exit", "quit;", "Ends the session, as does Ctrl-D at the prompt."},
}
