const settings = JSON.parse(document.getElementById('settings').textContent);

export const { delays, signature } = settings;

export const hasFault = (name) => settings.faults.includes(name);

export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
