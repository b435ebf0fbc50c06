/** Solvers of a third party, which use only what Dueline exports. */
package com.example.solvers;
