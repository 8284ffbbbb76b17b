// The provider sends the popup here. Only the page that began the sign-in knows its state, and can redeem the code.
new BroadcastChannel('oidc').postMessage(Object.fromEntries(new URLSearchParams(location.search)));
history.replaceState(null, '', location.pathname);
close();
