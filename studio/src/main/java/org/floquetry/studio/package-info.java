/**
 * The server behind {@code floquetry studio}. It holds no physics, and uses the public classes of
 * the design module. The page's scripts are among its resources, in {@code page}.
 */
package org.floquetry.studio;
